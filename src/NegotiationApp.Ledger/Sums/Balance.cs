namespace NegotiationApp.Ledger.Sums;

/// <summary>What the facts of a case come to. See <see cref="Reckoning"/>.</summary>
internal sealed record Balance
{
    private const JsonIgnoreCondition IfSet = JsonIgnoreCondition.WhenWritingNull;

    public required ByParty<Bundle> Bundles { get; init; }

    /// <summary>All that one owes the other, before any comes out of shared money.</summary>
    [JsonIgnore(Condition = IfSet)]
    public Payment? Owed { get; init; }

    /// <summary>What remains of that, to be paid from their own pocket.</summary>
    [JsonIgnore(Condition = IfSet)]
    public Payment? Payment { get; init; }

    public required MoneyShares Money { get; init; }

    public required ValueList<Transfer> Transfers { get; init; }

    public required Bundle Sold { get; init; }

    /// <summary>Lines that have no holder and no buyer, and loans that nobody has taken on.</summary>
    public required Bundle Unsettled { get; init; }

    public required Bundle GivenAway { get; init; }

    public required IReadOnlyList<SettledPart> Parts { get; init; }

    /// <summary>Each reason for which something is owed. They add up to <see cref="Owed"/>.</summary>
    public required ValueList<LedgerEntry> Entries { get; init; }

    public ByParty<NetPosition> Positions => NetPosition.In(this);

    /// <summary>The listed value of what is still to be divided, less its loans.</summary>
    public decimal Undivided => Estate.Items.TotalOf(Facts.Undivided);

    /// <summary>The same for what is unsettled, given away or kept for both.</summary>
    public decimal Outside => Estate.Items.TotalOf(Unsettled | GivenAway | Estate.Items.ForBoth);

    /// <summary>What bids and agreements have set of <see cref="Owed"/>. The rest follows from the list.</summary>
    [JsonIgnore]
    public Payment? Agreed => Parts.Where(part => part.RestsOn != PartBasis.ListedValue)
        .Select(part => part.Owed)
        .Aggregate((Payment?)null, Payment.Net);

    /// <summary>Whether shared money or listed figures had a part in the sums.</summary>
    [JsonIgnore]
    public bool IsSettledUp =>
        Money.Count > 0 || Parts.Any(part => part is { RestsOn: PartBasis.ListedValue, Owed: not null });

    /// <summary>What the payer has to find in their own pocket, if they can wait for their part of the sales.</summary>
    [JsonIgnore]
    public Payment? BeyondTheSales => Payment is { } due
        ? (due with { Amount = due.Amount - Math.Max(0, Positions[due.From].FromSales) }).OrNull()
        : null;

    /// <summary>Whether each party would have, owe and pay just the same.</summary>
    public bool HasTheSumsOf(Balance other) =>
        (Owed?.OrNull(), Payment?.OrNull()) == (other.Owed?.OrNull(), other.Payment?.OrNull())
        && Money.Equals(other.Money)
        && Transfers.Equals(other.Transfers)
        && Positions == other.Positions;

    [JsonIgnore]
    public CaseFacts Facts { get; init; } = null!;

    [JsonIgnore]
    public Estate Estate => Facts.Estate;
}
