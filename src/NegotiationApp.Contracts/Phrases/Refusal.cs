namespace NegotiationApp.Contracts.Phrases;

internal enum RefusalKind
{
    Invalid,
    UnknownLink,
    Forbidden,
    Conflict,
    TooLarge,
    TooFast,
    Unavailable,
}

/// <summary>Why something was not done. A refusal changes nothing.</summary>
internal sealed record Refusal(RefusalKind Kind, Why Why, params object?[] Data)
{
    public static Refusal UnknownLink { get; } = new(RefusalKind.UnknownLink, Why.UnknownLink);

    /// <summary>The party's own earlier answer that stands in the way.</summary>
    public Answer? Contradicts { get; init; }

    public bool CanTakeBack { get; init; }

    public Phrase Phrase => new(Why, Data);

    public static Refusal Invalid(Why why, params object?[] data) => new(RefusalKind.Invalid, why, data);

    public static Refusal Missing(string field, Expected expected) => Invalid(Why.MissingField, field, expected);

    public static Refusal Forbidden(Why why, params object?[] data) => new(RefusalKind.Forbidden, why, data);

    public static Refusal TooLarge(Why why, params object?[] data) => new(RefusalKind.TooLarge, why, data);

    public static Refusal Conflict(Why why, params object?[] data) => new(RefusalKind.Conflict, why, data);
}
