namespace NegotiationApp.Contracts.Settling;

/// <summary>What the parts of a settlement come to. See <see cref="Reckoning"/>.</summary>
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

    /// <summary>Whether shared money or listed figures had a part in the sums.</summary>
    [JsonIgnore]
    public bool IsSettledUp { get; init; }

    [JsonIgnore]
    public Estate Estate { get; init; } = null!;

    public bool DiffersInMoney(Balance? other) =>
        (Owed?.Signed() ?? 0, Payment?.Signed() ?? 0) != (other?.Owed?.Signed() ?? 0, other?.Payment?.Signed() ?? 0);
}
