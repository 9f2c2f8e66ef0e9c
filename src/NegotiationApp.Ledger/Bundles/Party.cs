namespace NegotiationApp.Ledger.Bundles;

/// <summary>One of the two people. Written as 0 and 1 outside.</summary>
internal enum Party
{
    First,
    Second,
}

internal static class Parties
{
    public static readonly ImmutableArray<Party> Both = [Party.First, Party.Second];

    public static Party Other(this Party party) => party == Party.First ? Party.Second : Party.First;

    public static Party TossCoin(this Random random) => Both[random.Next(2)];
}
