using NegotiationApp.Web.Common;
using NegotiationApp.Web.Deadlocks;
using NegotiationApp.Web.Lists;

namespace NegotiationApp.Web.PartyScreens;

/// <summary>Something that a party can look at or do beside their screen's one job.</summary>
/// <param name="Request">What the other party has asked, which must not stay hidden in a menu.</param>
internal sealed record Extra(string Title, Type Content, string? Request = null)
{
    public static IEnumerable<Extra> For(SessionView view)
    {
        var (own, other) = (view.Own!, view.Parties[view.You!.Value.Other()]);
        var wayOutRequest = other.WayOut is { } theirs
            ? $"{other.Name} would rather: {Words.English[theirs.Choice]}."
            : null;
        var openRequest = other.AgreesToOpen ? $"{other.Name} offers to open the answers." : null;
        var deleteRequest = other.AgreesToDelete ? $"{other.Name} asks to delete this session." : null;
        (bool Offered, Extra Extra)[] all =
        [
            (own.Answers.Count + own.ShortAnswers.Count > 0
                || own.CanChangeRating
                || view.CanAskToUndo, new("Your answers", typeof(OwnAnswers))),
            (view is { WaysOut: not null, Phase: Phase.Proposals or Phase.Bids }, new(
                "Try another way instead", typeof(WayOutList), wayOutRequest)),
            (view.Phase != Phase.List, new("The whole list", typeof(ListEditor))),
            (view.CanSuggestItem, new("Forgot something?", typeof(LateItemForm))),
            (true, new("What has happened so far", typeof(Timeline))),
            (view.CanOpenAnswers || view.AnswersOpen, new(
                "Open the answers to each other", typeof(OpeningConsent), openRequest)),
            (!view.Practice, new("Your personal link", typeof(PersonalLink))),
            (true, new("Who can see what", typeof(WhoSeesWhat))),
            (true, new("Delete this session", typeof(DeletionConsent), deleteRequest)),
            (view.Phase is not (Phase.Signed or Phase.Ended), new("Stop here", typeof(StopHere))),
        ];
        return all.Where(each => each.Offered).Select(each => each.Extra);
    }
}
