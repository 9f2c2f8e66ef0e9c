using NegotiationApp.Web.Advisers;
using NegotiationApp.Web.Agreement;
using NegotiationApp.Web.Common;
using NegotiationApp.Web.Deadlocks;
using NegotiationApp.Web.Lists;
using NegotiationApp.Web.Mail;
using NegotiationApp.Web.Messages;
using NegotiationApp.Web.Options;
using NegotiationApp.Web.Safety;

namespace NegotiationApp.Web.PartyScreens;

/// <summary>Something that a party can look at or do beside their screen's one job.</summary>
/// <param name="Content">Null if it only leads on to others.</param>
internal sealed record Detour(string Place, Sign Sign, string Title, Type? Content)
{
    public const string Menu = "menu";

    private const string History = "/history";
    private const string Help = "/help";
    private const string Data = "/data";
    private const string Stop = "/stop";

    /// <summary>The place that lists it: the menu, another detour, or none.</summary>
    public string? ListedIn { get; init; }

    /// <summary>What someone else has asked, which must not stay hidden in a menu.</summary>
    public string? Request { get; init; }

    public static List<Detour> For(SessionView view, Words words, bool withMail, bool hasNewMessage)
    {
        var (own, other) = (view.Own!, view.Parties[view.You!.Value.Other()]);
        var hasAnswers = own.Answers.Count + own.ShortAnswers.Count > 0 || own.CanChangeRating;
        List<Detour> all = [];

        void Offer(string? listedIn, Detour detour, bool when = true, string? request = null)
        {
            if (when)
            {
                all.Add(detour with { ListedIn = listedIn, Request = request });
            }
        }

        Offer(Menu, new(Where.List, Sign.FormatListBulleted, words.Say("The list"), typeof(WholeList)));
        Offer(null, new(Where.Adding, Sign.Plus, words.Say("Add something"), typeof(AddThings)), view.Phase == Phase.List);
        Offer(null, new(Where.Adding, Sign.Plus, words.Say("Forgot something?"), typeof(LateItemForm)), view.CanSuggestItem);
        Offer(null, new(Where.Case, Sign.PencilOutline, words.Say("Names, shares and currency"), typeof(CaseFields)), view.Phase == Phase.List);
        Offer(null, new(Where.Counts, Sign.Counter, words.Say("Things that come in numbers"), typeof(CountChoices)), view.Phase == Phase.List);
        Offer(
            Where.List,
            new(Where.Options, Sign.CashMultiple, words.Say("Ways to settle the money"), typeof(OptionBoard)),
            OptionPlaces.Exists(Where.Options, view),
            view.Parties[view.You.Value] is { IsAskedToMark: true, Confirmed: true } && !OptionsStep.IsDue(view)
                ? words.Say("{0} has chosen among the options, and waits for you.", other.Name)
                : null);
        Offer(
            Menu,
            new(Where.Answers, Sign.LockOutline, words.Say("Your answers"), typeof(OwnAnswers)),
            hasAnswers || view.CanAskToUndo);

        Offer(
            Menu,
            new(Where.Packing, Sign.PackageVariantClosed, words.Say("Your packing list"), typeof(PackingList)),
            view is { Phase: Phase.Settled or Phase.Signed, SoFar: not null });
        Offer(Menu, new(History, Sign.History, words.Say("What has happened so far"), typeof(Timeline)));
        Offer(
            History,
            new(Where.SettledSoFar, Sign.ScaleBalance, words.Say("Settled so far"), typeof(SettledSoFar)),
            view.SoFar is not null && view.Outcome?.Bundles is null);

        Offer(Menu, new(Help, Sign.ShieldOutline, words.Say("Help and safety"), typeof(HowItWorksLink)));
        Offer(Help, new("/safety", Sign.HelpCircleOutline, words.Say("When not to use this"), typeof(WhenNotToUse)));
        Offer(
            Help,
            new("/mediator", Sign.MessageOutline, words.Say("A private word with the mediator"), typeof(MessageThread)),
            view.HasMediator,
            hasNewMessage ? words.Say("The mediator has written to you.") : null);
        Offer(
            Help,
            new("/adviser", Sign.AccountOutline, words.Say("Let a lawyer or friend read along"), typeof(AdviserLinks)),
            !view.Practice);
        Offer(Help, new("/who-sees", Sign.EyeOutline, words.Say("Who can see what"), typeof(WhoSeesWhat)));

        Offer(Menu, new(Data, Sign.LinkVariant, words.Say("Your link and your data"), null));
        Offer(
            Data,
            new(Where.PersonalLink, Sign.LinkVariant, words.Say("Your personal link"), typeof(PersonalLink)),
            !view.Practice);
        Offer(
            Data,
            new(Where.Mail, Sign.EmailOutline, words.Say("Tell me by email"), typeof(MailChooser)),
            withMail && !view.Practice);
        Offer(
            Data,
            new("/open", Sign.EyeOutline, words.Say("Open the answers to each other"), typeof(OpeningConsent)),
            view.CanOpenAnswers || view.AnswersOpen,
            other.AgreesToOpen ? words.Say("{0} offers to open the answers.", other.Name) : null);
        Offer(Data, new("/export", Sign.DownloadOutline, words.Say("Your data"), typeof(OwnData)));
        Offer(
            Data,
            new("/delete", Sign.DeleteOutline, words.Say("Delete this session"), typeof(DeletionConsent)),
            request: other.AgreesToDelete ? words.Say("{0} asks to delete this session.", other.Name) : null);

        Offer(
            Menu,
            new(Stop, Sign.StopCircleOutline, words.Say("Stop here"), typeof(StopHere)),
            !view.Phase.IsOver());
        Offer(
            Stop,
            new(Where.WaysOut, Sign.SignDirection, words.Say("Try another way instead"), typeof(WayOutList)),
            view is { WaysOut: not null, Phase: Phase.Proposals or Phase.Bids },
            other.WayOut is { } theirs ? words.Say("{0} would rather: {1}.", other.Name, theirs.Choice) : null);
        return all;
    }
}
