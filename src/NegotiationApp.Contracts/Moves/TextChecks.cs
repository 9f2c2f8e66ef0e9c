using System.Globalization;

namespace NegotiationApp.Contracts.Moves;

/// <summary>Checks on text that a person typed.</summary>
internal static class TextChecks
{
    public static string? OrNull(string? text) => string.IsNullOrWhiteSpace(text) ? null : text.Trim();

    public static Refusal? Required(string? text, object what, int longest, bool manyLines = false) =>
        text is null || text.All(IsInvisible)
            ? Refusal.Invalid(RefusalCode.Blank, what)
            : Optional(text, what, longest, manyLines);

    public static Refusal? Optional(string? text, object what, int longest, bool manyLines = false) =>
        OrNull(text) switch
        {
            null => null,
            { Length: var length } when length > longest => Refusal.Invalid(RefusalCode.TooLong, what, length, longest),
            var typed when typed.Any(c => char.IsControl(c) && !(manyLines && char.IsWhiteSpace(c))) =>
                Refusal.Invalid(RefusalCode.ControlCharacter, what),
            _ => null,
        };

    private static bool IsInvisible(char c) =>
        char.IsWhiteSpace(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format;
}
