namespace NegotiationApp.Core.WaysOut.End;

/// <summary>The one way out that needs no consent.</summary>
internal sealed class Leaving : IWayOut
{
    public WayOut Name => WayOut.End;

    public bool IsOffered(SessionState state) => true;
}
