using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Formats;

/// <summary>Decides whether text is a table, and by what its cells are parted.</summary>
internal static partial class Delimited
{
    private const int SampleLines = 80;
    private const int LongestLine = 100_000;

    public static IReadOnlyDictionary<string, char> Separators { get; } =
        new Dictionary<string, char> { ["tab"] = '\t', ["semicolon"] = ';', ["bar"] = '|', ["comma"] = ',' };

    public static List<string> Lines(string text)
    {
        var (lines, filled) = (new List<string>(), 0);
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            if (line.Length > LongestLine)
            {
                throw new Unreadable(Refusal.TooLarge(RefusalCode.LineTooLong, lines.Count + 1, LongestLine));
            }

            // Room for notes that span lines; the rows themselves are counted later.
            var isBlank = !line.ContainsAnyExcept(" \t,;|");
            Unreadable.If(!isBlank && ++filled > 3 * ImportLimits.MostRows, ImportLimits.TooManyRows);
            lines.Add(isBlank ? "" : line.ToString());
        }

        return lines;
    }

    /// <summary>Null for text that is one item a line.</summary>
    public static Sheet? Split(List<string> lines, ImportOptions options, Intake intake)
    {
        var declared = Declaration().Match(lines[0]);
        lines[0] = declared.Success ? "" : lines[0];
        var separator = options.Separator is { } name
            ? Separators.GetValueOrDefault(name)
            : declared.Success ? declared.Groups[1].Value[0] : Detect(lines);
        if (separator == default)
        {
            return null;
        }

        var rows = new List<Row>();
        foreach (var row in new Fields(lines, separator, intake).Rows())
        {
            intake.CountRow();
            var isMarkdown = separator == '|';
            rows.AddRange(
                intake.Unstack(isMarkdown ? row with { Cells = [.. row.Cells.Select(ChatMarks.Plain)] } : row));
        }

        return new Sheet("", rows) { Separator = separator };
    }

    private static char Detect(List<string> lines)
    {
        var sample = lines
            .Where(line => line.Length > 0)
            .Take(SampleLines)
            .Select(line => line.Shorten(2000))
            .ToList();

        // The comma in "Sofa $1,200" is not a separator. Nor is that in "Regal 89,90", unless another line has "Lampe,40".
        if (!sample.Exists(CommaAfterAWord().IsMatch))
        {
            sample = sample.ConvertAll(line => CentsAtTheEnd().Replace(line, ""));
        }

        List<Row> RowsBy(char separator) =>
            [.. new Fields(
                separator == ',' ? sample.ConvertAll(line => PriceInProse().Replace(line, " for $9")) : sample,
                separator,
                null).Rows()];
        // In "Valuation of contents, Pear Tree Cottage" the comma is punctuation, whatever words stand around it.
        var isPunctuated = !sample.Exists(line => TightComma().IsMatch(PriceInProse().Replace(line, "")))
            && RowsBy(',').Count(row => row.Cells.Count > 1) * 2 < sample.Count;
        return Separators.Values
            .Where(separator => separator != ',' || !isPunctuated)
            .Where(separator => sample.Exists(line => line.Contains(separator, StringComparison.Ordinal)))
            .Select(separator => (Separator: separator, Fit: Fit(separator, RowsBy(separator))))
            .Where(each => each.Fit > 0)
            .OrderByDescending(each => each.Fit)
            .FirstOrDefault().Separator;
    }

    private static int Fit(char separator, List<Row> rows)
    {
        if (Headers.First(rows) is { Filled: > 1 } header)
        {
            return 2 + header.Filled;
        }

        // A tab after a bullet, or before one, is indentation.
        var split = rows.FindAll(row => (row.Cells.Count > 1 && !row[0].IsEmpty) || row.Filled > 1);
        var bulleted = rows.Count(row => separator == '\t' && row.Filled == 2
            ? Bullets.IsOne(row.Cells.First(cell => !cell.IsEmpty).Text) && !row.Cells[^1].IsNumber
            : Bullets.Start(row[0].Text) && row[0].Text.Length > 4);
        if (!split.Exists(row => row.Filled > 1) || bulleted * 2 > split.Count)
        {
            return 0;
        }

        if (separator != ',')
        {
            // "Porch: swing; bench" is a typed note, not a table with semicolons.
            var areLabelled =
                split.TrueForAll(row => !row.HasNumber && row[0].Text.Contains(": ", StringComparison.Ordinal));
            return split.Count * 2 >= rows.Count && !areLabelled ? 2 : 0;
        }

        // People write commas in names, so those need equal rows and a column of numbers other than years.
        var usual = split.GroupBy(row => row.Cells.Count).MaxBy(width => width.Count())!;
        var numbers = Enumerable
            .Range(0, usual.Key)
            .Max(column => usual.Count(row => row[column].Amount is { IsYear: false }));
        return usual.Count() * 10 >= rows.Count * 7 && numbers * 2 >= usual.Count() ? 1 : 0;
    }

    [GeneratedRegex(",(?! )")]
    private static partial Regex TightComma();

    [GeneratedRegex(@"[^\d],\S")]
    private static partial Regex CommaAfterAWord();

    [GeneratedRegex(@"(?<=^[^,]+ -?[\d.]{1,12}),(\d\d|[-–]+)(?=-?( ?[SH])?$)")]
    private static partial Regex CentsAtTheEnd();

    // Excel's way of naming the separator.
    [GeneratedRegex("""^"?sep=([,;|\t])"?[,;\t]*$""", RegexOptions.IgnoreCase)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"(?<=[ (])(\p{Sc} ?\d{1,3}(,\d{2,3})*,\d{3}(?!\d)|[\d.]{1,12},\d{2,3} ?\p{Sc})|(?<=[-–:] )\d{1,3}(,\d{2,3})+(?!\d)|(?<=^[^,]+ )\d{1,3}(,\d{2,3})*,\d{3}(\.\d\d)?(?=$| )")]
    private static partial Regex PriceInProse();
}
