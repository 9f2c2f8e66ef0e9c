namespace NegotiationApp.Core.WaysOut;

internal static class WayOutOffers
{
    /// <summary>Guided rounds have dragged on after this many without a split.</summary>
    public const int AfterRounds = 6;

    public const int AgainAfterRounds = 3;

    public static WayOutOffer? In(SessionState state)
    {
        var dragging = state.Outcome is null && state.Play.FruitlessRounds >= AfterRounds;
        if (state.Phase is not (Phase.Deadlock or Phase.Stalled or Phase.Proposals or Phase.Bids) || !(dragging || state.Outcome is { Kind: OutcomeKind.Deadlock }))
        {
            return null;
        }

        var pileIsAtFault = state.Outcome?.Basis != Basis.WholeSplit;
        var options = Enum.GetValues<WayOut>().Where(option => option switch
        {
            WayOut.Continue => dragging,
            WayOut.Reopen => Reopened.PileOf(state) != state.Play.Pile,
            WayOut.PaymentForItem => state.Outcome?.StickingItem is not null && state.Play.Pile.Count > 1,
            WayOut.End => true,
            _ => pileIsAtFault,
        }).ToList();

        // In order of how little each gives up. But rounds should not go on for ever, two items need no two auctions,
        // and what only one party wanted seldom breaks a deadlock.
        return new(options, options.First(option => option switch
        {
            WayOut.Continue => state.Play.FruitlessRounds < AfterRounds + AgainAfterRounds,
            WayOut.Reopen => state.Allotment.Named != Allotment.Nothing,
            WayOut.PaymentForItem => state.Play.Pile.Count > 2,
            _ => true,
        }));
    }
}
