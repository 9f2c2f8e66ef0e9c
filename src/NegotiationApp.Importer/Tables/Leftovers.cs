using NegotiationApp.Importer.Entries;
using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Tables;

/// <summary>
/// The rule that holds whatever the readers did: every figure and every word of a sheet is used, or its line is shown as
/// not used. A figure goes by its significant digits, so that "1.2k" is found in 1,200.
/// </summary>
internal static partial class Leftovers
{
    private const int ShortestWord = 3;

    public static List<Entry> In(List<Row> rows, List<Block> blocks)
    {
        var used = blocks.SelectMany(block => block.Entries.SelectMany(Shown).Concat(block.Explained)).SelectMany(Tokens).ToHashSet();
        bool HasAnUnused(string text) => Tokens(text).Any(token => !used.Contains(token) && Counts(token));

        // "14 450" may have been read as one figure or as two.
        bool IsLeftOver(Cell cell) => cell.Amount?.High is null
            && WithoutRanges(Bullets.Without(cell.Text)) is var text
            && HasAnUnused(text)
            && HasAnUnused(text.Replace(' ', ';'));
        return [.. rows.Where(row => row.Cells.Any(IsLeftOver)).Select(row => Entry.Skipped(row.Line, row.Text, ImportCode.IsNotAllUsed))];
    }

    private static IEnumerable<string> Shown(Entry entry) =>
    [
        entry.Name,
        entry.Notes ?? "",
        entry.Category ?? "",
        entry.Sign ?? "",
        entry.NotAnItem is null ? "" : entry.Text ?? "",
        FormattableString.Invariant($"{entry.Value};{Math.Round(entry.Value * entry.Quantity ?? 0, 3)};{entry.Loan};{entry.Quantity}"),
    ];

    // A word of the vocabulary, or one beside an amount, is used by being understood. One digit may be a line's number.
    private static bool Counts(string token) => char.IsDigit(token[0])
        ? token.Length > 1
        : token.Length >= ShortestWord && !Vocabulary.Of(token).IsPlain && Amount.Parse($"$1.00 {token}") is null;

    // A range counts as its middle, and a warning says so.
    private static string WithoutRanges(string text) => Range().Replace(text, " ");

    private static IEnumerable<string> Tokens(string text) => Token().Matches(Numerals.Plain(text.Shorten(Limits.Note)))
        .Select(token => char.IsDigit(token.Value[0]) ? string.Concat(token.Value.Where(char.IsDigit)).Trim('0') : token.Value.ToLowerInvariant())
        .Where(token => token.Length > 0);

    [GeneratedRegex(@"[0-9]{1,3}(?: [0-9]{3})+(?![0-9])(?:[.,][0-9]+)?|[0-9]+(?:[.,'][0-9]+)*|\p{L}+")]
    private static partial Regex Token();

    [GeneratedRegex(@"[0-9][0-9.,]*k? ?(?:[-–—~]|to|bis) ?\p{Sc}?[0-9][0-9.,]*|^[0-9.]{1,8} ")]
    private static partial Regex Range();
}
