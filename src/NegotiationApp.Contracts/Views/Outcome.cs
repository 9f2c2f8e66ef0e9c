namespace NegotiationApp.Contracts.Views;

[JsonConverter(typeof(CamelCase<OutcomeKind>))]
internal enum OutcomeKind
{
    EnvyFree,
    EnvyFreeWithPayment,
    Deadlock,
    CoinToss,
    Adjusted,
    Ended,
    Partial,
}

/// <summary>What an outcome rests on.</summary>
[JsonConverter(typeof(CamelCase<FairnessBasis>))]
internal enum FairnessBasis
{
    Answers,
    Bids,

    /// <summary>Both parties' verdicts on the whole split, as it stands.</summary>
    WholeSplit,
}

internal sealed record Outcome(OutcomeKind Kind)
{
    private const JsonIgnoreCondition IfSet = JsonIgnoreCondition.WhenWritingNull;

    /// <summary>Each party's items, in party order.</summary>
    [JsonIgnore(Condition = IfSet)]
    public ByParty<Bundle>? Bundles { get; init; }

    [JsonIgnore(Condition = IfSet)]
    public Payment? Payment { get; init; }

    [JsonIgnore(Condition = IfSet)]
    public FairnessBasis? Basis { get; init; }

    /// <summary>
    /// The items that the guarantee or the deadlock concerns, where that is not all that was divided.
    /// </summary>
    [JsonIgnore(Condition = IfSet)]
    public Bundle? Concerns { get; init; }

    /// <summary>In a deadlock, an item without which nothing is enough for either party.</summary>
    [JsonIgnore(Condition = IfSet)]
    public int? StickingItem { get; init; }

    /// <summary>
    /// Each shared account and debt. Set wherever something was settled up; <see cref="Payment"/> is then what remains.
    /// </summary>
    [JsonIgnore(Condition = IfSet)]
    public MoneyShares? Money { get; init; }

    /// <summary>
    /// Where something was settled up: all that one owes the other, before any comes out of shared money.
    /// </summary>
    [JsonIgnore(Condition = IfSet)]
    public Payment? Owed { get; init; }

    /// <summary>
    /// Where something was settled up: the part of that which bids or a change fixed. The rest is for shortfalls.
    /// </summary>
    [JsonIgnore(Condition = IfSet)]
    public Payment? Agreed { get; init; }

    /// <summary>True where what lies outside <see cref="Concerns"/> is fair too, part by part.</summary>
    [JsonIgnore(Condition = IfSet)]
    public bool? InParts { get; init; }

    /// <summary>Things that were sold, or taken at their listed value. The guarantee does not cover them.</summary>
    [JsonIgnore(Condition = IfSet)]
    public Bundle? Outside { get; init; }

    /// <summary>Things that are to be sold. They are in neither bundle.</summary>
    [JsonIgnore(Condition = IfSet)]
    public Bundle? Sold { get; init; }

    /// <summary>Lines that this does not settle. They are in neither bundle.</summary>
    [JsonIgnore(Condition = IfSet)]
    public Bundle? Unsettled { get; init; }

    /// <summary>What has to move between accounts in one name, in as few steps as can be.</summary>
    [JsonIgnore(Condition = IfSet)]
    public ValueList<Transfer>? Transfers { get; init; }

    /// <summary>What it is called. Programs are told of a payment even where that comes to nothing.</summary>
    public OutcomeKind Called() =>
        Kind == OutcomeKind.EnvyFreeWithPayment && Payment?.OrNull() is null ? OutcomeKind.EnvyFree : Kind;

    /// <summary>All that one owes the other, before any comes out of shared money.</summary>
    public Payment? AllOwed() => Money is null ? Payment : Owed;

    /// <summary>What one owes the other for the things, by bids or by agreement.</summary>
    public Payment? ForTheThings() => Money is null ? Payment : Agreed;

    public Bundle Divided() => Bundles is null ? Bundle.Empty : Bundles.First | Bundles.Second;

    public Bundle Covered() => Concerns ?? Divided();

    /// <summary>The same split, no longer called envy-free. Both can confirm that it is.</summary>
    public Outcome Unvouched() =>
        Basis is null
            ? this
            : this with { Kind = OutcomeKind.Adjusted, Basis = null, Concerns = null, InParts = null, Outside = null };
}
