namespace NegotiationApp.Contracts.Lists;

/// <summary>What happens to an item. All but the first stay out of the pile, and appear in the agreement.</summary>
[JsonConverter(typeof(CamelCase<Place>))]
internal enum Place
{
    Divide,
    BelongsToFirst,
    BelongsToSecond,
    Sell,
    GiveAway,
    Apart,
}

/// <summary>
/// One line of the list. <paramref name="Value"/> is the market value of one unit, if anyone gave it.
/// </summary>
internal sealed record Item(int Id, string Name, decimal? Value = null, string? Category = null, int Quantity = 1)
{
    private const JsonIgnoreCondition IfSet = JsonIgnoreCondition.WhenWritingDefault;

    [JsonIgnore(Condition = IfSet)]
    public string? Notes { get; init; }

    [JsonIgnore(Condition = IfSet)]
    public Place Place { get; init; }

    /// <summary>
    /// The item that this one goes with, wherever that goes: the head of a lot, or the asset behind a debt.
    /// </summary>
    [JsonIgnore(Condition = IfSet)]
    public int? PartOf { get; init; }

    [JsonIgnore(Condition = IfSet)]
    public string? Photo { get; init; }

    /// <summary>
    /// An account or, with a negative value, a debt. It is shared by the claims, and never asked about.
    /// </summary>
    [JsonIgnore(Condition = IfSet)]
    public bool Money { get; init; }

    public ItemDraft ToDraft() =>
        new(Name, Value, Category, Quantity, Notes, Place, PartOf) { Money = Money ? true : null };

    /// <summary>The value of all its units.</summary>
    [JsonIgnore]
    public decimal? Total => Value * Quantity;

    /// <summary>"6 × Chair".</summary>
    [JsonIgnore]
    public string CountedName => Quantity > 1 ? $"{Quantity} × {Name}" : Name;
}

/// <summary>An item as someone entered it, not yet checked.</summary>
internal sealed record ItemDraft(
    string? Name,
    decimal? Value = null,
    string? Category = null,
    int? Quantity = null,
    string? Notes = null,
    Place? Place = null,
    int? PartOf = null)
{
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public bool? Money { get; init; }
}
