namespace NegotiationApp.Core.Rules;

/// <summary>
/// The gate and the fold ask this, and not the event itself. Today's rules are the events' own, and a session that
/// an earlier release began brings a rulebook that answers as that release did.
/// </summary>
internal record Rulebook : IRulebook
{
    private static readonly Rulebook Present = new();

    public static Rulebook Of(PublicState state) => (Rulebook?)state.Rulebook ?? Present;

    public virtual Rule When(PublicEvent happened) => happened.When();

    public virtual IEnumerable<PublicEvent> Entails(PublicEvent happened, PublicState before) =>
        happened.Entails(before);

    public virtual PublicState Apply(PublicEvent happened, PublicState state) => happened.Apply(state);
}
