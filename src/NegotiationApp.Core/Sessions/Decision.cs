namespace NegotiationApp.Core.Sessions;

/// <summary>A step in the making: rules emit events into it, and see at once the state that those lead to.</summary>
internal sealed class Decision
{
    private readonly List<SessionEvent> events = [];

    public Decision(SessionState state, DateTimeOffset now, Random random, Receipt? receipt = null)
    {
        Step = new Step(state.Version + 1, now, receipt, events);
        State = state.Begin(Step);
        Random = random;
    }

    public SessionState State { get; private set; }

    public Step Step { get; }

    /// <summary>The only source of chance. What it decides is written into events.</summary>
    public Random Random { get; }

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
}
