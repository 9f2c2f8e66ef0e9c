namespace NegotiationApp.Contracts.Teaching;

/// <summary>What each way of dividing makes of an example, when the first party starts and both are honest.</summary>
/// <param name="Original">Refused where the shares are unequal.</param>
internal sealed record WorkedExample(
    Example Example, Proof Proof, ByParty<Bundle> TakingTurns, Result<Ending> Original, Ending Simplified)
{
    /// <summary>What the original procedure hands out before it divides the things that both named.</summary>
    public ByParty<Bundle> Favourites { get; init; } = ByParty.Nothing;
}
