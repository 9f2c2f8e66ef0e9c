namespace NegotiationApp.Ledger.Lists;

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

    /// <summary>Such as a pet's time, or photographs to copy. The item's notes give the arrangement.</summary>
    KeptForBoth,

    /// <summary>Things that come in numbers, from which the parties take turns to choose on the day.</summary>
    InTurns,
}

/// <summary>A line with a count, as it was called before it was split into pieces.</summary>
internal sealed record CountedLine(int Id, string Name);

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

    /// <summary>Money that is before tax and out of reach. It pays for nothing unless both agree.</summary>
    [JsonIgnore(Condition = IfSet)]
    public bool Pension { get; init; }

    /// <summary>For money, the party in whose name it is now.</summary>
    [JsonIgnore(Condition = IfSet)]
    public Party? Holder { get; init; }

    /// <summary>Whether nobody gets it for less than its listed value. Null leaves that to the session.</summary>
    [JsonIgnore(Condition = IfSet)]
    public bool? Reserve { get; init; }

    /// <summary>The party who, both agree, keeps it. It counts on their side at its listed value.</summary>
    [JsonIgnore(Condition = IfSet)]
    public Party? AwardedTo { get; init; }

    /// <summary>What it counts at instead, before loans, if both took an option that named a price.</summary>
    [JsonIgnore(Condition = IfSet)]
    public decimal? Price { get; init; }

    /// <summary>For a thing to be sold, if both took an option that puts the sale off.</summary>
    [JsonIgnore(Condition = IfSet)]
    public DeferredSale? Deferred { get; init; }

    /// <summary>Where its value came from, such as an estate agent or a statement.</summary>
    [JsonIgnore(Condition = IfSet)]
    public string? ValueSource { get; init; }

    [JsonIgnore(Condition = IfSet)]
    public DateOnly? ValuedOn { get; init; }

    /// <summary>The party who brought this sum in, and gets it back off the top.</summary>
    [JsonIgnore(Condition = IfSet)]
    public Party? CreditTo { get; init; }

    /// <summary>
    /// Whether it is owed on the item that it goes with. A negative value says so by itself, so the mark is only
    /// kept for a loan that has no amount, or that has been paid off.
    /// </summary>
    [JsonPropertyName("loan")]
    [JsonIgnore(Condition = IfSet)]
    public bool IsLoan
    {
        get => PartOf is not null && (field || Value < 0);
        init => field = value && Value is not < 0;
    }

    [JsonIgnore(Condition = IfSet)]
    public CountedLine? PieceOf { get; init; }

    /// <summary>The value of all its units.</summary>
    [JsonIgnore]
    public decimal? Total => Value * Quantity;

    /// <summary>"6 × Chair".</summary>
    [JsonIgnore]
    public string CountedName => Quantity > 1 || PieceOf is not null ? $"{Quantity} × {PlainName}" : Name;

    /// <summary>Its own name or, for a piece, what it is a number of.</summary>
    [JsonIgnore]
    public string ShownName => PieceOf is null ? Name : CountedName;

    /// <summary>For a piece, the id of the line that it came from. Otherwise its own.</summary>
    [JsonIgnore]
    public int WholeId => PieceOf?.Id ?? Id;

    /// <summary>"Chair", also for the piece whose own name is "Chair (2/6)".</summary>
    [JsonIgnore]
    public string PlainName => PieceOf?.Name ?? Name;

    /// <summary>A price and a deferral hold only for as long as the thing goes where they were agreed for.</summary>
    public Item WithTheDealOf(Item earlier) => GoesAs(earlier)
        ? this with { Price = earlier.Price, Deferred = earlier.Deferred }
        : this with { Price = null, Deferred = null };

    public bool GoesAs(Item other) => (Place, AwardedTo) == (other.Place, other.AwardedTo);

    /// <summary>A loan stays a loan, whatever its amount.</summary>
    public Item ValuedAt(decimal? value) => this with { Value = value, IsLoan = IsLoan && value is not > 0 };
}
