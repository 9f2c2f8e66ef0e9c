namespace NegotiationApp.Contracts.Phrases;

/// <summary>Something to be said, as a code with its data. Only the wording project turns it into a language.</summary>
/// <param name="Data">Typed text, numbers, codes, other phrases, and the types below.</param>
internal sealed record Phrase(Enum Code, params object?[] Data);

internal sealed record Sum(decimal Amount, Currency Currency);

/// <summary>Items by name. Past <paramref name="Most"/>, the others are only counted.</summary>
internal sealed record Names(IReadOnlyCollection<int> Ids, ItemList Items, int Most = 5);

/// <summary>"A, B and C".</summary>
internal sealed record Series(IReadOnlyList<object> Parts);

/// <summary>One after the other, without those that are null.</summary>
internal sealed record Sentences(params object?[] Parts);

internal static class Phrasing
{
    public static Phrase With(this Enum code, params object?[] data) => new(code, data);
}
