namespace NegotiationApp.Contracts.Moves;

/// <summary>What one party is asked to do next. Its kind says which fields are set.</summary>
internal sealed record Prompt(MoveKind Kind)
{
    private const JsonIgnoreCondition IfSet = JsonIgnoreCondition.WhenWritingNull;

    [JsonPropertyOrder(-1)]
    public string Id { get; init; } = "";

    [JsonIgnore(Condition = IfSet)]
    public Bundle? Items { get; init; }

    [JsonIgnore(Condition = IfSet)]
    public Bundle? Bundle { get; init; }

    [JsonIgnore(Condition = IfSet)]
    public Bundle? Proposal { get; init; }

    [JsonIgnore(Condition = IfSet)]
    public Bundle? Rest { get; init; }

    [JsonIgnore(Condition = IfSet)]
    public IReadOnlyList<Bundle>? Bundles { get; init; }

    [JsonIgnore(Condition = IfSet)]
    public IReadOnlyList<Bundle>? Undercuts { get; init; }

    [JsonIgnore(Condition = IfSet)]
    public IReadOnlyList<WayOut>? Options { get; init; }

    [JsonIgnore(Condition = IfSet)]
    public Bundle? Get { get; init; }

    [JsonIgnore(Condition = IfSet)]
    public Bundle? Give { get; init; }

    /// <summary>In a trade, whether earlier answers leave open that the new side is enough.</summary>
    [JsonIgnore(Condition = IfSet)]
    public bool? AsksEnough { get; init; }

    /// <summary>True when the items to rate are those that the first rating put at the top.</summary>
    [JsonIgnore(Condition = IfSet)]
    public bool? Favourites { get; init; }

    /// <summary>True when the two sides are a handful, not the whole pile.</summary>
    [JsonIgnore(Condition = IfSet)]
    public bool? Short { get; init; }

    /// <summary>Set when the question is put again, to check an earlier answer.</summary>
    [JsonIgnore(Condition = IfSet)]
    public Recheck? Check { get; init; }

    /// <summary>True when the question is put because its answer was taken back.</summary>
    [JsonIgnore(Condition = IfSet)]
    public bool? Again { get; init; }

    /// <summary>An estimate of the private questions left, this one included.</summary>
    [JsonIgnore(Condition = IfSet)]
    public int? Remaining { get; init; }
}
