namespace NegotiationApp.Core.Rules;

/// <summary>
/// Something that happened, visible to everyone in the session unless it is a <see cref="PrivateEvent"/>.
/// An event's name and fields are the stored format: add to them, never change them. Applying one never searches or
/// tosses a coin, so a stored session cannot change.
/// </summary>
internal abstract record SessionEvent;

/// <summary>An event that everyone in the session sees, and that goes into the record.</summary>
internal abstract record PublicEvent : SessionEvent
{
    /// <summary>When it may happen. This is not asked of an event that another one entails.</summary>
    public abstract Rule When();

    /// <summary>What must follow at once, in the same step.</summary>
    public virtual IEnumerable<PublicEvent> Entails(PublicState before) => [];

    /// <summary>
    /// Folds it into the state. It must use <c>with</c>, which keeps any secrets that the state carries.
    /// </summary>
    public abstract PublicState Apply(PublicState state);

    public T ApplyTo<T>(T state)
        where T : PublicState => (T)Apply(state);

    /// <summary>Its entry in the timeline.</summary>
    public abstract Phrase Tell(PublicState before);
}

/// <summary>An event that only <paramref name="Party"/> may see.</summary>
internal abstract record PrivateEvent(Party Party) : SessionEvent
{
    /// <summary>Folds it into the state.</summary>
    public abstract SessionState Apply(SessionState state);

    /// <summary>Whether the others see it once both have opened their answers.</summary>
    public virtual bool CanBeOpened() => false;

    /// <summary>Its step in a replay. Null for what is not worth one, such as a question being put.</summary>
    public virtual Phrase? Tell(object who, SessionState state) => null;
}
