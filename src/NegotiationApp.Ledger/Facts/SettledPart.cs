namespace NegotiationApp.Ledger.Facts;

/// <summary>What a part of a settlement rests on.</summary>
[JsonConverter(typeof(CamelCase<PartBasis>))]
internal enum PartBasis
{
    Agreement,
    Bids,
    Answers,
    Coin,
    ListedValue,
}

/// <summary>
/// One piece of a settlement: who gets which things, and why. Its sums are no facts, and the ledger never reads them:
/// <see cref="Sums.PartSums"/> fills them in for programs that expect them here.
/// </summary>
internal sealed record SettledPart(PartBasis RestsOn, ByParty<Bundle> Bundles)
{
    private const JsonIgnoreCondition IfSet = JsonIgnoreCondition.WhenWritingNull;

    /// <summary>What its entries come to.</summary>
    [JsonIgnore(Condition = IfSet)]
    public Payment? Owed { get; init; }

    /// <summary>Things that were bid on, and that nobody bought.</summary>
    public Bundle Sold { get; init; } = Bundle.Empty;

    /// <summary>Things that nobody wanted, or that both took out of the pile.</summary>
    public Bundle SetAside { get; init; } = Bundle.Empty;

    /// <summary>Things that both agreed to leave, or that only one could buy and that have no listed value.</summary>
    public Bundle Unsettled { get; init; } = Bundle.Empty;

    /// <summary>What each thing with a reserve counts at, net of its loans.</summary>
    [JsonIgnore(Condition = IfSet)]
    public ValueList<ItemAmount>? Prices { get; init; }

    /// <summary>Each party's part of the accounts and debts, where both chose that.</summary>
    [JsonIgnore(Condition = IfSet)]
    public MoneyShares? Money { get; init; }

    /// <summary>Lines whose listed figures <see cref="Owed"/> allows for.</summary>
    public Bundle Priced { get; init; } = Bundle.Empty;

    /// <summary>Things that one party took at their listed value, since the other could not buy.</summary>
    public Bundle AtListed { get; init; } = Bundle.Empty;

    /// <summary>Things whose price was their reserve.</summary>
    public Bundle AtReserve { get; init; } = Bundle.Empty;

    [JsonIgnore]
    public Bundle Held => Bundles.Together();

    [JsonIgnore]
    public bool IsEmpty => (Held | Sold | SetAside | Unsettled).Count == 0;

    /// <summary>A change names both whole sides, so it takes the place of every other part.</summary>
    [JsonIgnore]
    public bool IsAboutTheWhole => RestsOn == PartBasis.Agreement && (SetAside | Unsettled).Count == 0;

    public static SettledPart Aside(PartBasis restsOn, Bundle things) =>
        new(restsOn, ByParty.Nothing) { SetAside = things };

    public SettledPart WithoutSums() =>
        new(RestsOn, Bundles) { Sold = Sold, SetAside = SetAside, Unsettled = Unsettled };
}
