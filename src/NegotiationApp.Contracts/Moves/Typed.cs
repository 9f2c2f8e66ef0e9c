using System.Globalization;

namespace NegotiationApp.Contracts.Moves;

/// <summary>Checks on text that a person typed.</summary>
internal static class Typed
{
    public static string? OrNull(string? text) => string.IsNullOrWhiteSpace(text) ? null : text.Trim();

    public static Refusal? Required(string? text, string what, int longest, bool manyLines = false) =>
        text is null || text.All(IsInvisible) ? Refusal.Invalid($"{what} is blank.") : Optional(text, what, longest, manyLines);

    public static Refusal? Optional(string? text, string what, int longest, bool manyLines = false) => OrNull(text) switch
    {
        null => null,
        { Length: var length } when length > longest => Refusal.Invalid($"{what} is too long: {length} characters, and {longest} is the most."),
        var typed when typed.Any(c => char.IsControl(c) && !(manyLines && char.IsWhiteSpace(c))) =>
            Refusal.Invalid($"{what} contains a line break or another control character."),
        _ => null,
    };

    private static bool IsInvisible(char c) => char.IsWhiteSpace(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format;
}
