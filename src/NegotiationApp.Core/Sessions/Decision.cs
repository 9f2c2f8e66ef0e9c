namespace NegotiationApp.Core.Sessions;

/// <summary>A step in the making: rules emit events into it, and see at once the state that those lead to.</summary>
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

    /// <summary>Makes an event happen, with all that it entails, unless its rule refuses.</summary>
    public Refusal? Enact(PublicEvent happened)
    {
        var refusal = happened.When().Check(State);
        if (refusal is null)
        {
            Unfold(happened);
        }

        return refusal;
    }

    public void Emit(SessionEvent happened)
    {
        events.Add(happened);
        State = State.Evolve(happened);
    }

    /// <summary>Emits an event as the last word of a rule, which thereby does not refuse.</summary>
    public Refusal? Accept(SessionEvent happened)
    {
        Emit(happened);
        return null;
    }

    public void Ask(Party party, Prompt prompt) => Emit(new Prompted(party, prompt with { Id = $"{Step.Version}-{Random.GetHexString(8, lowercase: true)}" }));

    private void Unfold(PublicEvent cause)
    {
        var consequences = cause.Entails(State).ToList();
        Emit(cause);
        consequences.ForEach(Unfold);
    }
}
