using NegotiationApp.Core.WaysOut.Bids;
using NegotiationApp.Core.WaysOut.CoinToss;
using NegotiationApp.Core.WaysOut.Continue;
using NegotiationApp.Core.WaysOut.End;
using NegotiationApp.Core.WaysOut.Reopen;
using NegotiationApp.Core.WaysOut.SetAside;

namespace NegotiationApp.Core.WaysOut;

/// <summary>The ways out, and which of them are on offer.</summary>
internal static class WayOutCatalogue
{
    // In order of how little each gives up.
    private static readonly IWayOut[] All =
    [
        new KeepGoing(),
        new Reopening(),
        new BidsOnLargeThings(),
        new BidsOnOneItem(),
        new BidsOnTwoSides(),
        new SettingAside(),
        new LastResort(),
        new Leaving(),
    ];

    public static IWayOut Of(WayOut name) => All.Single(way => way.Name == name);

    public static WayOutOffer? OfferIn(PublicState state)
    {
        var isStuck =
            state.IsDragging || state.Play.Blocker is not null || state.Outcome is { Kind: OutcomeKind.Deadlock };
        if (!isStuck || state.Phase is not (Phase.Deadlock or Phase.Stalled or Phase.Proposals or Phase.Bids))
        {
            return null;
        }

        var offered = All.Where(way => way.IsOffered(state)).ToList();
        return new([.. offered.Select(way => way.Name)], offered.First(way => way.Fits(state)).Name);
    }

    public static Refusal? UnlessOffered(PublicState state, WayOut way) =>
        OfferIn(state)?.Options.Contains(way) is true ? null : Refusal.Conflict(RefusalCode.WayOutNotOffered);
}
