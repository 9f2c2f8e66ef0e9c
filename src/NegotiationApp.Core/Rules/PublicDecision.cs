namespace NegotiationApp.Core.Rules;

/// <summary>The gate that every public event passes. Play and the audit both come here.</summary>
internal class PublicDecision<TState>(TState opened)
    where TState : PublicState
{
    private readonly List<SessionEvent> events = [];

    public TState State { get; private set; } = opened;

    public IReadOnlyList<SessionEvent> Events => events;

    /// <summary>Makes an event happen, with all that it entails, unless its rule refuses.</summary>
    public Refusal? Accept(PublicEvent happened)
    {
        var refusal = Rulebook.Of(State).When(happened).Check(State);
        if (refusal is null)
        {
            Unfold(happened);
        }

        return refusal;
    }

    protected void Add(SessionEvent happened, TState next)
    {
        events.Add(happened);
        State = next;
    }

    private void Unfold(PublicEvent cause)
    {
        var consequences = Rulebook.Of(State).Entails(cause, State).ToList();
        Add(cause, State.Evolve(cause));
        consequences.ForEach(Unfold);
    }
}
