namespace NegotiationApp.Core.Rules;

/// <summary>A step in the making: rules put events into it, and see at once the state that those lead to.</summary>
internal sealed class Decision : PublicDecision<SessionState>
{
    public Decision(SessionState state, DateTimeOffset now, Random random, Receipt? receipt = null)
        : this(state, new Step(state.Version + 1, now, receipt, []), random)
    {
    }

    private Decision(SessionState state, Step opening, Random random)
        : base(state.Begin(opening))
    {
        Step = opening with { Events = Events };
        Random = random;
    }

    public Step Step { get; }

    /// <summary>The only source of chance. What it decides is written into events.</summary>
    public Random Random { get; }

    /// <summary>A private event has no rule: the move that makes it has been checked.</summary>
    public Refusal? Accept(PrivateEvent happened)
    {
        Add(happened, State.Evolve(happened));
        return null;
    }

    /// <summary>For the app's own events, where a refusal could only be a bug.</summary>
    public void Emit(SessionEvent happened)
    {
        var refusal = happened is PublicEvent seen ? Accept(seen) : Accept((PrivateEvent)happened);
        if (refusal is not null)
        {
            throw new InvalidOperationException(
                $"{happened.GetType().Name} breaks its rule in {State.Phase}: {refusal.Code}.");
        }
    }

    public void Ask(Party party, Prompt prompt)
    {
        var id = $"{Step.Version:D7}-{Random.GetHexString(8, lowercase: true)}";
        Emit(new Prompted(party, prompt with { Id = id }));
    }

    /// <summary>Puts a prompt to each party who has none open and has yet to answer it.</summary>
    public void AskEach(Func<Party, bool> hasYetToAnswer, Prompt prompt)
    {
        foreach (var party in Parties.Both.Where(party => State.Secrets[party].Prompt is null && hasYetToAnswer(party)))
        {
            Ask(party, prompt);
        }
    }
}
