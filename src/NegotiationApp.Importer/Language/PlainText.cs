namespace NegotiationApp.Importer.Language;

internal static class PlainText
{
    /// <summary>One line of plain text, without the invisible marks that phones and web pages leave behind.</summary>
    public static string Tidy(this string raw)
    {
        if (!raw.AsSpan().ContainsAnyExceptInRange(' ', '~') && !raw.Contains("  ", StringComparison.Ordinal))
        {
            return raw.Trim();
        }

        var tidy = new StringBuilder(raw.Length);
        Span<char> units = stackalloc char[2];
        foreach (var rune in raw.EnumerateRunes())
        {
            if (Rune.IsWhiteSpace(rune) || Rune.IsControl(rune))
            {
                tidy.Append(tidy is [] or [.., ' '] ? "" : " ");
            }
            else if (!IsInvisible(rune.Value))
            {
                tidy.Append(units[..rune.EncodeToUtf16(units)]);
            }
        }

        return tidy.ToString().TrimEnd().Normalize();
    }

    public static string Shorten(this string text, int most) =>
        text.Length <= most ? text : $"{text[..(char.IsHighSurrogate(text[most - 2]) ? most - 2 : most - 1)]}…";

    private static bool IsInvisible(int code) => code
        is 0xAD or 0x61C or 0x200B or 0x200E or 0x200F or (>= 0x202A and <= 0x202E) or 0x2060
        or (>= 0x2066 and <= 0x2069) or 0xFEFF or 0xFFFC or 0xFFFE or 0xFFFF;
}
