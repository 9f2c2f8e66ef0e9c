namespace NegotiationApp.Core.WaysOut.Continue;

/// <summary>More rounds, where no deadlock has been proven.</summary>
internal sealed class KeepGoing : IWayOut
{
    public WayOut Name => WayOut.Continue;

    public bool IsOffered(SessionState state) => state.IsDragging;

    // Rounds should not go on for ever.
    public bool Fits(SessionState state) => state.Play.FruitlessRounds < Play.DragsAfter + Play.StallsAgainAfter;
}
