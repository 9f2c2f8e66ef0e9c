namespace NegotiationApp.Contracts.Lists;

/// <summary>What one party says of a line. It gives one of the three: a value, a place, or whether it exists.</summary>
internal sealed record Position
{
    private const JsonIgnoreCondition IfSet = JsonIgnoreCondition.WhenWritingNull;

    /// <summary>Of one unit, as on the list.</summary>
    [JsonIgnore(Condition = IfSet)]
    public decimal? Value { get; init; }

    /// <summary>Whose it is: shared, or one party's own.</summary>
    [JsonIgnore(Condition = IfSet)]
    public Place? Place { get; init; }

    [JsonIgnore(Condition = IfSet)]
    public bool? Exists { get; init; }

    [JsonIgnore(Condition = IfSet)]
    public string? Reason { get; init; }

    public bool IsAboutTheSameAs(Position other) =>
        (Value is null, Place is null, Exists is null) == (other.Value is null, other.Place is null, other.Exists is null);

    /// <summary>What a line says on the same point.</summary>
    public Position In(Item line) =>
        Exists is not null ? new() { Exists = true } : Place is not null ? new() { Place = line.Place } : new()
        {
            Value = line.Value,
        };

    /// <summary>Null if the line would be gone.</summary>
    public Item? Onto(Item line) => this switch
    {
        { Exists: false } => null,
        { Value: { } value } => line.ValuedAt(line.IsLoan && line.Value is null ? -Math.Abs(value) : value),
        { Place: { } place } when place != line.Place =>
            (line with { Place = place, AwardedTo = null, Reserve = null }).WithTheDealOf(line),
        _ => line,
    };
}

/// <summary>A line on which the parties differ, or a late item that one of them refused.</summary>
/// <param name="Item">Null for a late item, which never came onto the list.</param>
/// <param name="Claim">The position of the party who raised it.</param>
/// <param name="Listed">What the list said on that point.</param>
internal sealed record Dispute(int? Item, string Name, Party By, Position Claim, Position Listed)
{
    /// <summary>The other party's position. Until they give one, it is the line as listed.</summary>
    public Position? Reply { get; init; }

    /// <summary>The party who has offered to meet at the midpoint.</summary>
    public Party? MidpointOfferedBy { get; init; }

    /// <summary>A late item's value, as it was suggested.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public decimal? SuggestedAt { get; init; }

    /// <summary>The whole of that item, for a follow-up case.</summary>
    [JsonIgnore]
    public ItemDraft? Suggested { get; init; }

    /// <summary>For a refusal that came after someone had signed: the revision that they signed without it.</summary>
    [JsonIgnore]
    public int? AfterSigning { get; init; }

    public Position PositionOf(Party party) => party == By ? Claim : Reply ?? Listed;

    /// <summary>Null unless both positions are values.</summary>
    public decimal? Midpoint(Currency currency) =>
        (Claim.Value + PositionOf(By.Other()).Value) / 2 is { } middle ? currency.Round(middle) : null;
}

/// <summary>How a party gives way in a dispute.</summary>
[JsonConverter(typeof(CamelCase<Concession>))]
internal enum Concession
{
    /// <summary>Takes the other's position, which ends it.</summary>
    Theirs,

    /// <summary>Offers the midpoint, or takes the other's offer of it.</summary>
    Midpoint,
}
