namespace NegotiationApp.Ledger.Facts;

/// <summary>What a thing counts at, on the side of whoever has it.</summary>
internal abstract record Valuation;

/// <summary>Its listed value less its loans, as the list has them now.</summary>
internal sealed record AtListedValue(EntryReason Because) : Valuation;

/// <summary>A price that stands whatever the list says later.</summary>
/// <param name="Price">Before its loans.</param>
internal sealed record AtPrice(decimal Price) : Valuation;

/// <summary>It was weighed against other things, or is covered by a <see cref="BidSum"/>.</summary>
/// <param name="KnownLoans">What the list said was owed on it when it went.</param>
internal sealed record AtNothing(decimal KnownLoans) : Valuation;

/// <summary>What sealed bids gave for their things together, since a price for each would show each bid.</summary>
internal sealed record BidSum(Bundle Things, Payment Payment)
{
    /// <summary>Who bought it, if it is for one thing. The sum then follows that thing to another holder.</summary>
    public Party? Buyer { get; init; }

    /// <summary>Whether the bids could be below zero, and so allow for what a thing owes beyond its worth.</summary>
    public bool CoversShortfalls { get; init; }

    public static BidSum For(ByParty<Bundle> bought, Payment payment) => new(bought.Together(), payment)
    {
        Buyer = bought.Together() is { Count: 1 } thing ? bought.HolderOf(thing.Single()) : null,
    };
}
