using NegotiationApp.Web.Agreement;
using NegotiationApp.Web.Deadlocks;
using NegotiationApp.Web.Lists;
using NegotiationApp.Web.Options;
using NegotiationApp.Web.Ratings;

namespace NegotiationApp.Web.PartyScreens;

/// <summary>Which screen a party sees.</summary>
internal static class ScreenCatalogue
{
    public static Type For(SessionView view) =>
        OptionsStep.IsDue(view) ? typeof(OptionsScreen)
        : view.Prompt is { } prompt ? For(prompt)
        : WithoutAPrompt(view.Phase);

    /// <summary>There is no fallback, which would leave a party waiting for themselves.</summary>
    public static Type For(Prompt prompt) => prompt switch
    {
        { Check: not null } => typeof(RecheckScreen),
        { Short: true } => typeof(ShortQuestionScreen),
        { Kind: MoveKind.ConfirmList } => typeof(ListScreen),
        { Kind: MoveKind.MarkWanted } => typeof(FirstPassScreen),
        { Kind: MoveKind.RateItems } => typeof(RatingScreen),
        { Kind: MoveKind.Compare } => typeof(QuestionScreen),
        { Kind: MoveKind.PickBundle } => typeof(PickBundleScreen),
        { Kind: MoveKind.Respond } => typeof(ResponseScreen),
        { Kind: MoveKind.Enough } => typeof(EnoughScreen),
        { Kind: MoveKind.PickItem } => typeof(PickItemScreen),
        { Kind: MoveKind.Bid } => typeof(BidScreen),
        { Kind: MoveKind.BidItems } => typeof(ItemBidsScreen),
        { Kind: MoveKind.Trade } => typeof(TradeScreen),
        { Kind: MoveKind.WayOut } => typeof(DeadlockScreen),
        _ => throw new NotSupportedException($"The prompt {prompt.Kind} has no screen."),
    };

    private static Type WithoutAPrompt(Phase phase) => phase switch
    {
        Phase.List => typeof(ListScreen),
        Phase.Deadlock or Phase.Stalled => typeof(DeadlockScreen),
        Phase.Settled or Phase.Signed or Phase.Ended => typeof(OutcomeScreen),
        _ => typeof(WaitingScreen),
    };
}
