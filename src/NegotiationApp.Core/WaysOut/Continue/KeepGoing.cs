using NegotiationApp.Core.Procedures;

namespace NegotiationApp.Core.WaysOut.Continue;

/// <summary>More rounds, where no deadlock has been proven.</summary>
internal sealed class KeepGoing : IWayOut
{
    public WayOut Name => WayOut.Continue;

    public bool IsOffered(SessionState state) =>
        state.IsDragging || (state.Play.Blocker is not null && state.ToBidOnFirst(state.Play.Pile).Count == 0);

    // Rounds should not go on for ever.
    public bool Fits(SessionState state) =>
        state.IsDragging && state.Play.FruitlessRounds < Play.DragsAfter + Play.StallsAgainAfter;

    public IEnumerable<PublicEvent> Entails(SessionState state, WayOutChoice agreed) =>
        state.Play.Blocker is null
            ? []
            : [ProcedureCatalogue.Of(state.Terms.Procedure).Opening(state, state.Play.Pile)];
}
