using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Formats;

/// <summary>Text that is no table, as a sheet of one column.</summary>
internal static partial class TypedLines
{
    public static Sheet SheetOf(List<string> text, Intake intake)
    {
        var rows = new List<Row>();
        foreach (var (at, line) in text.Index().Where(line => line.Item.Trim() is not ("" or "\"\"")))
        {
            intake.CountRow();
            var indent = line.Length - line.AsSpan().TrimStart().Length;
            rows.Add(new Row(at + 1, [CellOf(line) with { Indent = indent }]));
        }

        return new Sheet("", rows.FindAll(row => row.Filled > 0));
    }

    public static Cell CellOf(string line) => ChatMarks.Plain(Cell.Of(KeepGaps(line)));

    /// <summary>Tidying closes the gaps that set a bullet or a price apart, so they become marks first.</summary>
    private static string KeepGaps(string raw) => raw.Length > Mention.LongestLine
        ? raw
        : GapBeforeNumber().Replace(
            raw.Trim().Split('\t', 2) is [var first, var rest] && Bullets.IsOne(first.Trim()) && rest.Any(char.IsLetter)
                ? $"• {rest}"
                : raw.Trim(),
            " = ");

    [GeneratedRegex(@"(?<=[\p{L}\d)""][.]?)(?: *\t\s*| {3,})(?=[-(]?\p{Sc}? ?[0-9][0-9.,' ]*\)? ?\p{Sc}?$)")]
    private static partial Regex GapBeforeNumber();
}
