namespace NegotiationApp.Contracts.Views;

/// <summary>What the list says about bids that are still to come. Only pages get it.</summary>
internal sealed record BidOutlook
{
    /// <summary>Things of the pile that go to bids before any question.</summary>
    public Bundle ToBidOnFirst { get; init; } = Bundle.Empty;

    /// <summary>Things that have a reserve, or will have once the list is confirmed.</summary>
    public Bundle Reserved { get; init; } = Bundle.Empty;

    /// <summary>What a round of bids on items would be about, where the list alone decides that.</summary>
    public Bundle? ToBeBidOn { get; init; }
}
