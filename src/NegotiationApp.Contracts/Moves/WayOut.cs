namespace NegotiationApp.Contracts.Moves;

[JsonConverter(typeof(CamelCase<WayOut>))]
internal enum WayOut
{
    Continue,
    Reopen,
    PaymentForItem,
    Payment,
    SetAside,
    CoinToss,
    End,
    PaymentForItems,
}

/// <summary>One of the parts into which the item <paramref name="Of"/> would be broken.</summary>
internal sealed record Part(int Of, string Name, decimal? Value = null);

/// <summary>
/// A party's choice, which the other sees. To set aside, both must also name the same items and parts.
/// </summary>
internal sealed record WayOutChoice(WayOut Choice, Bundle Items, IReadOnlyList<Part> Parts)
{
    public bool Matches(WayOutChoice other) =>
        Choice == other.Choice && Items == other.Items && Parts.SequenceEqual(other.Parts);

    public bool IsComplete() => Choice != WayOut.SetAside || Items.Count + Parts.Count > 0;
}
