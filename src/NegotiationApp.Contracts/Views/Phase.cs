namespace NegotiationApp.Contracts.Views;

[JsonConverter(typeof(CamelCase<Phase>))]
internal enum Phase
{
    List,
    FirstPass,
    Picks,
    Questions,
    Proposals,
    WholeSplit,
    Stalled,
    Deadlock,
    Bids,
    CoinToss,
    Settled,
    Signed,
    Ended,
}

internal static class Phases
{
    public static bool IsOver(this Phase phase) => phase is Phase.Signed or Phase.Ended;
}
