using System.Text.Unicode;
using NegotiationApp.Importer.Feedback;

namespace NegotiationApp.Importer.Formats;

/// <summary>Bytes to text, with every line ending as a line feed.</summary>
internal static class TextDecoding
{
    public static IReadOnlyDictionary<int, string> CodePages { get; } = new Dictionary<int, string>
    {
        [1252] = "Western European",
        [1250] = "Central European",
        [1251] = "Cyrillic",
        [1253] = "Greek",
        [1254] = "Turkish",
        [1255] = "Hebrew",
        [1256] = "Arabic",
        [1257] = "Baltic",
        [936] = "Chinese",
        [932] = "Japanese",
        [949] = "Korean",
        [10000] = "Mac Roman",
        [850] = "DOS",
    };

    public static Result<string> Decode(byte[] file, ImportOptions options, Notices notices)
    {
        if (options.CodePage is { } chosen && !CodePages.ContainsKey(chosen))
        {
            return Refusal.Invalid(RefusalCode.BadCodePage, string.Join(", ", CodePages.Keys));
        }

        var encoding = Unicode(file);
        var guess = encoding is null ? options.CodePage ?? GuessCodePage(file) : (int?)null;
        var text = (encoding ?? Encoding.GetEncoding(guess!.Value))
            .GetString(file)
            .TrimStart('\uFEFF')
            .TrimEnd('\0', '\x1A')
            .ReplaceLineEndings("\n");
        if (text.Count(c => c == '\uFFFD' || (char.IsControl(c) && !char.IsWhiteSpace(c))) > 2 + (text.Length / 50))
        {
            return Refusal.Invalid(RefusalCode.NotAList);
        }

        if (guess is { } page && options.CodePage is null)
        {
            notices.Warn(ImportCode.CodePageGuessed, notices.Words.Translate(CodePages[page]));
        }

        if (text.Contains('\uFFFD', StringComparison.Ordinal))
        {
            notices.Warn(ImportCode.DamagedCharacters);
        }

        return text;
    }

    private static Encoding? Unicode(byte[] file) => file switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,

        // Without a mark, UTF-16 shows as every other byte being tiny.
        _ when Tiny(file, 1) > 0.6 => Encoding.Unicode,
        _ when Tiny(file, 0) > 0.6 => Encoding.BigEndianUnicode,
        _ => Utf8.IsValid(file) || IsDamagedUtf8(file) ? Encoding.UTF8 : null,
    };

    private static double Tiny(byte[] file, int offset) =>
        file.Take(2000).Where((_, at) => at % 2 == offset).Select(b => b < 8 ? 1.0 : 0).DefaultIfEmpty().Average();

    // Old code pages hardly ever form valid UTF-8 by chance.
    private static bool IsDamagedUtf8(byte[] file) =>
        Encoding.UTF8.GetString(file) is var text
            && text.Count(c => c is > '\x7F' and not '\uFFFD') > 2 * text.Count(c => c == '\uFFFD');

    // Western words have an accent here and there, where those of other alphabets are runs of high bytes.
    private static int GuessCodePage(byte[] file)
    {
        var sample = file[..Math.Min(file.Length, 100_000)];
        var letters = Array.FindAll(sample, b => b >= 0xC0);
        if (sample.Zip(sample.Skip(1)).Count(pair => pair is ( >= 0xC0, >= 0xC0)) * 5 <= letters.Length * 3)
        {
            return 1252;
        }

        // Hebrew has no capitals and stops at FA. Arabic's letters lie mostly where Cyrillic has its capitals.
        var (capitals, lastSmall) = (letters.Count(b => b < 0xE0), letters.Count(b => b > 0xED));
        return letters.All(b => b is >= 0xE0 and <= 0xFA) && letters.Count(b => b >= 0xF6) * 8 > letters.Length ? 1255
            : capitals * 3 > letters.Length && capitals < letters.Length && lastSmall * 20 < letters.Length ? 1256
            : 1251;
    }
}
