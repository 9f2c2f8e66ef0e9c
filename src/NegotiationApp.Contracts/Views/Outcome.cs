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
}

/// <summary>What an outcome rests on.</summary>
[JsonConverter(typeof(CamelCase<Basis>))]
internal enum Basis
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
    public Basis? Basis { get; init; }

    /// <summary>
    /// The items that the guarantee or the deadlock concerns, where that is not all that was divided.
    /// </summary>
    [JsonIgnore(Condition = IfSet)]
    public Bundle? Concerns { get; init; }

    /// <summary>In a deadlock, an item without which nothing is enough for either party.</summary>
    [JsonIgnore(Condition = IfSet)]
    public int? StickingItem { get; init; }

    public Bundle Divided() => Bundles is null ? Bundle.Empty : Bundles.First | Bundles.Second;

    public Bundle Covered() => Concerns ?? Divided();

    /// <summary>The same split, no longer called envy-free. Both can confirm that it is.</summary>
    public Outcome Unvouched() =>
        Basis is null ? this : new(OutcomeKind.Adjusted) { Bundles = Bundles, Payment = Payment };
}
