using CsvHelper;
using CsvHelper.Configuration;

namespace NegotiationApp.Documents.Importing;

/// <summary>Decides whether text is a table, and splits it into rows if so.</summary>
internal static partial class Delimited
{
    private const int SampleLines = 80;

    public static IReadOnlyDictionary<string, char> Separators { get; } =
        new Dictionary<string, char> { ["tab"] = '\t', ["semicolon"] = ';', ["bar"] = '|', ["comma"] = ',' };

    /// <summary>The lines that are not blank, numbered as an editor would.</summary>
    public static IEnumerable<(int Line, string Text)> Lines(string text)
    {
        using var reader = new StringReader(text);
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            if (line.Any(c => !char.IsWhiteSpace(c) && c is not (',' or ';' or '"' or '|')))
            {
                yield return (number, line);
            }
        }
    }

    /// <summary>Null for text that is one item a line.</summary>
    public static List<Row>? Split(string text, Reading reading)
    {
        var declared = Declaration().Match(text);
        text = text[declared.Length..];
        var separator = reading.Options.Separator is { } name
            ? Separators.GetValueOrDefault(name)
            : declared.Success ? declared.Groups[1].Value[0] : Detect(text);
        return separator == default
            ? null
            : [.. Parse(text, separator, reading).Take(ListImporter.MostRows + Layout.MostRowsAbove + 1)];
    }

    private static char Detect(string text)
    {
        // Indentation is not a column, and the comma in "$1,200" is not a separator.
        var sample = string.Join('\n', Lines(text).Take(SampleLines).Select(line => Reading.Shorten(line.Text, 2000)));
        var tried = Separators.Values
            .Select(separator =>
                (Separator: separator, Rows: Parse(
                    separator == ',' ? PriceInProse().Replace(sample, " ") : sample, separator, null).ToList()))
            .ToList();
        return tried.Select(each => (each.Separator, Fit: Fit(each.Separator, each.Rows)))
            .Where(each => each.Fit > 0)
            .OrderByDescending(each => each.Fit)
            .FirstOrDefault().Separator;
    }

    private static int Fit(char separator, List<Row> rows)
    {
        if (Layout.FindHeader(rows) is { Filled: > 1 } header)
        {
            return 2 + header.Filled;
        }

        var split = rows.Where(row => row.Cells.Count > 1 && row[0].Text.Length > 0 || row.Filled > 1).ToList();
        if (!split.Any(row => row.Filled > 1)
            || rows.Count(row => NoteReader.IsBulleted(row[0].Text) && row[0].Text.Length > 4) * 2 > rows.Count)
        {
            return 0;
        }

        if (separator != ',')
        {
            return split.Count * 2 >= rows.Count ? 2 : 0;
        }

        // People write commas in names, so those need equal rows and a column of numbers other than years.
        var usual = split.GroupBy(row => row.Cells.Count).MaxBy(width => width.Count())!;
        var numbers = Enumerable
            .Range(0, usual.Key)
            .Max(column => usual.Count(row => Amount.Parse(row[column].Text) is { IsYear: false }));
        return usual.Count() * 10 >= rows.Count * 7 && numbers * 2 >= usual.Count() ? 1 : 0;
    }

    private static IEnumerable<Row> Parse(string text, char separator, Reading? reading)
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = $"{separator}",
            BadDataFound = null,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = [' '],
        };
        using var parser = new CsvParser(new StringReader(text), settings);
        for (var line = 1; parser.Read(); line += parser.RawRecord.AsSpan().Count('\n'))
        {
            var raw = parser.RawRecord.TrimEnd('\n');
            List<string[]> records = [parser.Record ?? []];
            if (raw.Contains('\n', StringComparison.Ordinal) && raw.AsSpan().Count('"') % 2 == 1)
            {
                reading?.Warn(
                    $"Line {line} has a quotation mark that is never closed. It was read as part of the text.");
                records = [.. raw.Split('\n').Select(each => each.Split(separator))];
            }

            foreach (var (offset, fields) in records
                .Index()
                .Where(record => record.Item.Any(field => !string.IsNullOrWhiteSpace(field))))
            {
                if (fields.Skip(Row.MostColumns).Any(field => field.Length > 0))
                {
                    reading?.Warn($"Only the first {Row.MostColumns} columns were read.");
                }

                yield return new Row(line + offset, [.. fields.Take(Row.MostColumns).Select(Cell.Of)]);
            }
        }
    }

    // Excel's way of naming the separator.
    [GeneratedRegex("""^"?sep=([,;|\t])"?(?=[,;\t]*\n)""", RegexOptions.IgnoreCase)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"(?<=[ (])(\p{Sc} ?\d{1,3}(,\d{3})+(?!\d)|[\d.]{1,12},\d{2,3} ?\p{Sc})|(?<=[-–:] )\d{1,3}(,\d{2,3})+(?!\d)")]
    private static partial Regex PriceInProse();
}
