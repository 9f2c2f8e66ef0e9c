using NegotiationApp.Core.Agreeing;
using NegotiationApp.Core.Lists;
using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Past;

/// <summary>When a suggestion could be made up to format 3, and what taking it did.</summary>
/// <param name="ByItself">Whether a late item leaves the split as it is.</param>
internal sealed record EarlierSuggestion(ISuggestion Subject, bool ByItself = false) : ISuggestion
{
    public static bool KeepsSplit(PublicState state) =>
        state is { Phase: Phase.Settled, Outcome: not null } && (!Format2.Rules(state) || Format2.KeepsSplit(state));

    public Refusal? Objection(PublicState state) => Subject switch
    {
        LateItem late => late.Admit(state).Refusal ?? Relisted(state, late).Objection(),
        LateEdit when Format2.Rules(state) => Refusal.Invalid(RefusalCode.AgainstTheRules),
        LateEdit edit => edit.Unsound(state) ?? Relisted(state, edit).Objection(),
        SplitChange change when Format2.Rules(state) => change.Unsound(state),
        _ => Subject.Objection(state),
    };

    public IEnumerable<PublicEvent> Taking(PublicState state) => Subject switch
    {
        LateItem late =>
            [new ItemsAdded(late.By, [late.Admit(state).Value!]), .. Relisted(state, late).Consequences(ByItself)],
        LateEdit edit =>
            [new ItemChanged(edit.By, edit.Edit), .. Relisted(state, edit).Consequences(state.Phase == Phase.Settled)],
        SplitChange change => [EarlierOutcomes.ByAgreement(state, change.Sides!, Owed(state, change), change.Money)],
        PartialAgreement => LeavingTheRest(state),
        _ => Subject.Taking(state),
    };

    public Phrase Made(object by) => Subject.Made(by);

    /// <summary>A second refusal under the same name was not noted, nor was any past the limit.</summary>
    public static PublicState Answered(SuggestionAnswered answered, PublicState state) =>
        state.Suggestion!.Parsed() is LateItem late
        && !answered.Taken
        && (state.Disputes.Exists(late.HasItsName) || state.Disputes.Count >= Limits.Disputes)
            ? answered.Apply(state) with { Disputes = state.Disputes }
            : answered.Apply(state);

    private static EarlierRelisting Relisted(PublicState state, LateItem late) =>
        new(state, state.Items.Add([late.Admit(state).Value!]));

    private static EarlierRelisting Relisted(PublicState state, LateEdit edit) =>
        new(state, state.Items.Change(edit.Edit));

    private static Payment? Owed(PublicState state, SplitChange change) => change.Money is { } money
        ? Payment.Net(change.Payment, Payment.FromFirst(MoneyShares.ByClaims(state.Estate).OfFirst() - money.OfFirst()))
        : change.Payment;

    private static PublicEvent[] LeavingTheRest(PublicState state)
    {
        var left = new RestLeft(state.OnTheTable);
        var after = Rulebook.Of(state).Apply(left, state);
        return [left, new OutcomeReached(EarlierOutcomes.Summed(after, OutcomeKind.Partial))];
    }
}
