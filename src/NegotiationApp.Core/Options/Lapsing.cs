using NegotiationApp.Core.Settlement;
using NegotiationApp.Core.WaysOut;
using NegotiationApp.Core.WaysOut.Bids;

namespace NegotiationApp.Core.Options;

/// <summary>Marks, and an option that is suggested, bind nobody to what they did not see.</summary>
internal sealed record OptionsLapsed : PublicEvent
{
    /// <summary>
    /// It looks at every option that was on offer, and not only at those that were marked, so that a lapse shows nothing
    /// of the marks.
    /// </summary>
    public static bool IsDue(PublicState state, IEnumerable<SessionEvent> step)
    {
        if (!IsAnyStanding(state))
        {
            return false;
        }

        var seen = state.Options.Markings.OfType<Marking>()
            .SelectMany(marking => marking.Offered.Select(offer => (offer.Option, marking.Version)))
            .Concat(state.Suggestion is { Option: { } suggested } open ? [(suggested, open.Id)] : []);
        return step.Any(BringsNews)
            || (state.Timeline[^1] is { What.Code: EventCode.Signed or EventCode.SessionClosed } last && last.Version == state.Version)
            || seen.Any(each => each.Version < state.Version && Offering.HasChanged(each.Option, state, each.Version))
            || HasLostADraft(state);
    }

    public override Rule When() => Rule.ByTheApp.InAnyPhase.If(IsAnyStanding);

    public override PublicState Apply(PublicState state) => state with
    {
        Options = state.Options.Unmarked(),
        Suggestion = state.Suggestion?.Option is null ? state.Suggestion : null,
    };

    public override Phrase Tell(PublicState before) =>
        (before.Suggestion?.Option is null ? EventCode.MarksLapsed : EventCode.OptionSuggestionLapsed).With();

    private static bool IsAnyStanding(PublicState state) =>
        state.Options.Markings.Any(marking => marking is not null) || state.Suggestion?.Option is not null;

    private static bool BringsNews(SessionEvent happened) =>
        happened is ItemsSettled or ItemBought or OutcomeReached { Outcome.Kind: not OutcomeKind.Deadlock }
            or WayOutAgreed { Choice: WayOut.Payment or WayOut.PaymentForItem or WayOut.PaymentForItems };

    private static bool HasLostADraft(PublicState state) => state.Options.Markings.Any(marking =>
        marking is { Offered: [{ Id: < 0 } draft, ..] }
        && state.FactsAt(marking.Version) != state.Facts
        && Offering.Find(state, draft.Id).Refused);
}
