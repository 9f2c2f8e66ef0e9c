namespace NegotiationApp.Core.Rules;

/// <summary>A step in the making: rules put events into it, and see at once the state that those lead to.</summary>
internal sealed class Decision
{
    private readonly List<SessionEvent> events = [];

    public Decision(SessionState state, DateTimeOffset now, Random random, Receipt? receipt = null)
        : this(state, new Step(state.Version + 1, now, receipt, []), random)
    {
    }

    private Decision(SessionState state, Step opening, Random random)
    {
        Step = opening with { Events = events };
        State = state.Begin(Step);
        Random = random;
    }

    public SessionState State { get; private set; }

    public Step Step { get; }

    /// <summary>The only source of chance. What it decides is written into events.</summary>
    public Random Random { get; }

    public static Decision ToReplay(SessionState state, Step recorded) => new(state, recorded, Random.Shared);

    /// <summary>
    /// Makes an event happen, with all that it entails, unless its rule refuses. Play and audit both come here.
    /// </summary>
    public Refusal? Accept(SessionEvent happened)
    {
        var refusal = (happened as PublicEvent)?.When().Check(State);
        if (refusal is null)
        {
            Unfold(happened);
        }

        return refusal;
    }

    /// <summary>For the app's own events, where a refusal could only be a bug.</summary>
    public void Emit(SessionEvent happened)
    {
        if (Accept(happened) is { } refusal)
        {
            throw new InvalidOperationException(
                $"{happened.GetType().Name} breaks its rule in {State.Phase}: {refusal.Code}.");
        }
    }

    public void Ask(Party party, Prompt prompt)
    {
        var id = $"{Step.Version}-{Random.GetHexString(8, lowercase: true)}";
        Emit(new Prompted(party, prompt with { Id = id }));
    }

    /// <summary>Puts a prompt to each party who has none open and has yet to answer it.</summary>
    public void AskEach(Func<PartyState, bool> hasYetToAnswer, Prompt prompt)
    {
        foreach (var party in Parties.Both.Where(party => State[party].Prompt is null && hasYetToAnswer(State[party])))
        {
            Ask(party, prompt);
        }
    }

    private void Unfold(SessionEvent cause)
    {
        var consequences = (cause as PublicEvent)?.Entails(State).ToList();
        events.Add(cause);
        State = State.Evolve(cause);
        consequences?.ForEach(Unfold);
    }
}
