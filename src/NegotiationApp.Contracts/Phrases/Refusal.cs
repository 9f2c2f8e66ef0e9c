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
internal sealed record Refusal(RefusalKind Kind, RefusalCode Code, params object?[] Data)
{
    public static Refusal UnknownLink { get; } = new(RefusalKind.UnknownLink, RefusalCode.UnknownLink);

    /// <summary>The party's own earlier answer that stands in the way.</summary>
    public Answer? Contradicts { get; init; }

    public bool CanTakeBack { get; init; }

    public Phrase Phrase => new(Code, Data);

    public static Refusal Invalid(RefusalCode code, params object?[] data) => new(RefusalKind.Invalid, code, data);

    public static Refusal Missing(string field, Expected expected) =>
        Invalid(RefusalCode.MissingField, field, expected);

    public static Refusal Forbidden(RefusalCode code, params object?[] data) => new(RefusalKind.Forbidden, code, data);

    public static Refusal TooLarge(RefusalCode code, params object?[] data) => new(RefusalKind.TooLarge, code, data);

    public static Refusal Conflict(RefusalCode code, params object?[] data) => new(RefusalKind.Conflict, code, data);
}
