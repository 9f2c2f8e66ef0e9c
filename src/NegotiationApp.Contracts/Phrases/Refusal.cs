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

/// <summary>Why something was not done, in words for the person who tried. A refusal changes nothing.</summary>
internal sealed record Refusal(RefusalKind Kind, string Message)
{
    /// <summary>The party's own earlier answer that stands in the way.</summary>
    public Answer? Contradicts { get; init; }

    public bool CanTakeBack { get; init; }

    public static Refusal UnknownLink { get; } = new(RefusalKind.UnknownLink, "This link does not open a session. It may be incomplete, it may have been replaced by a newer one, or its session may have been deleted.");

    public static Refusal Invalid(string message) => new(RefusalKind.Invalid, message);

    public static Refusal Missing(string field, string expected) => Invalid($"This move needs '{field}': {expected}.");

    public static Refusal Forbidden(string message) => new(RefusalKind.Forbidden, message);

    public static Refusal TooLarge(string message) => new(RefusalKind.TooLarge, message);

    public static Refusal Conflict(string message) => new(RefusalKind.Conflict, message);
}
