using NegotiationApp.Core.Procedures;
using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.WaysOut.Continue;

/// <summary>More rounds, where no deadlock has been proven.</summary>
internal sealed class KeepGoing : IWayOut
{
    public WayOut Name => WayOut.Continue;

    public bool IsOffered(PublicState state) =>
        state.IsDragging
        || (state.Play.Blocker is not null
            && !state.ToBidOnFirst(state.Play.Pile).Any(id => state.Items.ShortfallOf(id) > 0));

    // Recommended only the first time that the rounds stall.
    public bool Fits(PublicState state) =>
        state.IsDragging && state.Play.FruitlessRounds < Play.DragsAfter + Play.StallsAgainAfter;

    public IEnumerable<PublicEvent> Entails(PublicState state, WayOutChoice agreed)
    {
        if (state.Play.Blocker is null)
        {
            yield break;
        }

        // Questions would give a thing away for nothing, so choosing them is choosing to do without its reserve.
        if ((state.Items.Reserved & state.Play.Pile) is { Count: > 0 } reserved)
        {
            yield return new ReservesSet(reserved, On: false);
        }

        // The generation phase starts a session, and cannot start a later pile.
        var isFirstPile = state.Parts.Decided.Count + state.HandedOut.Named.Together().Count == 0;
        yield return isFirstPile
            ? ProcedureCatalogue.Of(state.Setup.Procedure).Opening(state, state.Play.Pile)
            : PileSet.On(state, state.Play.Pile);
    }
}
