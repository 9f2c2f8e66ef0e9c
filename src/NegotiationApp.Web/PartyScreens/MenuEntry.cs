using NegotiationApp.Web.Advisers;
using NegotiationApp.Web.Agreement;
using NegotiationApp.Web.Common;
using NegotiationApp.Web.Deadlocks;
using NegotiationApp.Web.Lists;
using NegotiationApp.Web.Mail;
using NegotiationApp.Web.Messages;
using NegotiationApp.Web.Safety;

namespace NegotiationApp.Web.PartyScreens;

/// <summary>Something that a party can look at or do beside their screen's one job.</summary>
/// <param name="Request">What the other party has asked, which must not stay hidden in a menu.</param>
internal sealed record MenuEntry(string Title, Type Content, string? Request = null)
{
    public static IEnumerable<MenuEntry> For(SessionView view, Words words, bool withMail, bool hasNewMessage)
    {
        var (own, other) = (view.Own!, view.Parties[view.You!.Value.Other()]);
        var wayOutRequest = other.WayOut is { } theirs
            ? words.Say("{0} would rather: {1}.", other.Name, theirs.Choice)
            : null;
        var openRequest = other.AgreesToOpen ? words.Say("{0} offers to open the answers.", other.Name) : null;
        var deleteRequest = other.AgreesToDelete ? words.Say("{0} asks to delete this session.", other.Name) : null;
        (bool Offered, MenuEntry Entry)[] all =
        [
            (view.SoFar is not null && view.Outcome?.Bundles is null, new(
                words.Say("Settled so far"), typeof(SettledSoFar))),
            (own.Answers.Count + own.ShortAnswers.Count > 0
                || own.CanChangeRating
                || view.CanAskToUndo, new(words.Say("Your answers"), typeof(OwnAnswers))),
            (view is { WaysOut: not null, Phase: Phase.Proposals or Phase.Bids }, new(
                words.Say("Try another way instead"), typeof(WayOutList), wayOutRequest)),
            (view is not { Phase: Phase.List, Prompt: null or { Kind: MoveKind.ConfirmList } },
                new(words.Say("The whole list"), typeof(ListEditor))),
            (view.CanSuggestItem, new(words.Say("Forgot something?"), typeof(LateItemForm))),
            (true, new(words.Say("What has happened so far"), typeof(Timeline))),
            (view.CanOpenAnswers || view.AnswersOpen, new(
                words.Say("Open the answers to each other"), typeof(OpeningConsent), openRequest)),
            (view.HasMediator, new(
                words.Say("A private word with the mediator"),
                typeof(MessageThread),
                hasNewMessage ? words.Say("The mediator has written to you.") : null)),
            (!view.Practice, new(words.Say("Let a lawyer or friend read along"), typeof(AdviserLinks))),
            (!view.Practice, new(words.Say("Your personal link"), typeof(PersonalLink))),
            (withMail && !view.Practice, new(words.Say("Tell me by email"), typeof(MailChooser))),
            (true, new(words.Say("Who can see what"), typeof(WhoSeesWhat))),
            (true, new(words.Say("When not to use this"), typeof(WhenNotToUse))),
            (true, new(words.Say("Your data"), typeof(OwnData))),
            (true, new(words.Say("Delete this session"), typeof(DeletionConsent), deleteRequest)),
            (view.Phase is not (Phase.Signed or Phase.Ended), new(words.Say("Stop here"), typeof(StopHere))),
        ];
        return all.Where(each => each.Offered).Select(each => each.Entry);
    }
}
