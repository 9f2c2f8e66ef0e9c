namespace NegotiationApp.Contracts.Moves;

/// <summary>
/// A party's private, rough view of the items: tiers (best first), amounts, or neither. It steers questions and never
/// answers one.
/// </summary>
internal sealed record Rating(IReadOnlyList<Bundle>? Tiers = null, IReadOnlyList<ItemAmount>? Amounts = null)
{
    /// <summary>More tiers than this are an order.</summary>
    public const int Stars = 5;

    [JsonIgnore]
    public bool IsSkipped => Tiers is null && Amounts is null;

    public Bundle? TopTier(Bundle pile) => Tiers?.Select(tier => tier & pile).FirstOrDefault(tier => tier.Count > 0);

    public Rating Of(Bundle items) => new(
        Tiers?.Select(tier => tier & items).ToList(),
        Amounts?.Where(entry => items.Contains(entry.Item)).ToList());
}
