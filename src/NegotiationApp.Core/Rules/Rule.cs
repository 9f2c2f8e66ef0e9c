namespace NegotiationApp.Core.Rules;

/// <summary>
/// When a public event may happen: by whom, in which phases, and on what conditions. Play and the audit both ask it.
/// </summary>
internal sealed class Rule
{
    private readonly Func<PublicState, Refusal?> check;

    private Rule(Func<PublicState, Refusal?> check) => this.check = check;

    /// <summary>For an event that happens only because another one entails it.</summary>
    public static Rule OnlyAsConsequence { get; } = new(_ => Refusal.Conflict(RefusalCode.WithoutCause));

    public static Rule AtTheStart { get; } =
        new(state => state.Timeline.IsEmpty ? null : Refusal.Conflict(RefusalCode.OutOfPhase));

    /// <summary>What follows from private answers, from chance or from the clock.</summary>
    public static Actor ByTheApp { get; } = new(_ => null);

    public static Actor By(Party party) => By(party, Standing.Playing);

    public static Actor By(Party? party, Standing standing) => new(state => standing.Check(state, party));

    public Refusal? Check(PublicState state) => check(state);

    public Rule If(Func<PublicState, bool> holds, RefusalCode otherwise = RefusalCode.AgainstTheRules) =>
        Unless(state => holds(state) ? null : Refusal.Conflict(otherwise));

    public Rule If(Func<PublicState, bool> holds, Refusal otherwise) =>
        Unless(state => holds(state) ? null : otherwise);

    public Rule Unless(Func<PublicState, Refusal?> objection) => new(state => check(state) ?? objection(state));

    /// <summary>A rule under construction. It becomes a <see cref="Rule"/> once its phases are named.</summary>
    internal sealed class Actor(Func<PublicState, Refusal?> mayAct)
    {
        public Rule InAnyPhase => new Rule(mayAct).If(state => !state.Timeline.IsEmpty, RefusalCode.OutOfPhase);

        public Rule In(params Phase[] phases) => In(phases, RefusalCode.OutOfPhase);

        public Rule In(Phase[] phases, RefusalCode otherwise) =>
            InAnyPhase.If(state => phases.Contains(state.Phase), otherwise);
    }
}
