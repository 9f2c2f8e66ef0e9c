using System.IO.Compression;
using NegotiationApp.Documents.Importing.Feedback;
using NegotiationApp.Documents.Importing.Language;
using NegotiationApp.Documents.Importing.Sheets;

namespace NegotiationApp.Documents.Importing.Formats;

/// <summary>
/// Streams an xlsx workbook. The libraries for it go through a whole sheet before they give a row, so they cannot stop
/// at a limit; the streaming one also reads neither strict files nor struck-out text.
/// </summary>
internal sealed partial class Xlsx(ZipArchive zip, Intake intake) : IDisposable
{
    private const int MostStrings = ImportLimits.MostRows * Row.MostColumns;

    private readonly List<(NumberStyle Number, Look Look)> styles = XlsxStyles.Read(zip.Find("styles.xml"));
    private readonly XmlPart? stringsPart = zip.Find("sharedStrings.xml") is { } entry ? new XmlPart(entry) : null;
    private readonly List<Cell> strings = [];
    private IEnumerator<string>? unreadStrings;
    private int stringsLength;

    public static List<Sheet> Read(ZipArchiveEntry workbook, Intake intake)
    {
        using var reader = new Xlsx(workbook.Archive, intake);
        using var part = new XmlPart(workbook);
        var (paths, sheets) = (Paths(workbook.Archive), new List<Sheet>());
        foreach (var _ in part.Each("sheet"))
        {
            intake.CountSheet();

            // Taken out, so that no part is read twice.
            if (paths.Remove(part["id"] ?? "", out var entry))
            {
                sheets.Add(
                    reader.ReadSheet(entry).ToSheet(part["name"] ?? "", part["state"] is "hidden" or "veryHidden"));
            }
        }

        return sheets;
    }

    public void Dispose()
    {
        unreadStrings?.Dispose();
        stringsPart?.Dispose();
    }

    private static Dictionary<string, ZipArchiveEntry> Paths(ZipArchive zip)
    {
        using var part = new XmlPart(zip.Find("workbook.xml.rels") ?? throw new InvalidDataException());
        var paths = new Dictionary<string, ZipArchiveEntry>();
        foreach (var _ in part.Each("Relationship").Take(1000))
        {
            if (part["Type"]?.EndsWith("/worksheet", StringComparison.Ordinal) is true)
            {
                var entry = zip.Find(part["Target"]?.TrimStart('/', '.') ?? "") ?? throw new InvalidDataException();
                paths[part["Id"] ?? ""] = paths.ContainsValue(entry) ? throw new InvalidDataException() : entry;
            }
        }

        return paths;
    }

    private static (int Line, int Column)? Place(ReadOnlySpan<char> reference)
    {
        var letters = reference.IndexOfAnyExceptInRange('A', 'Z');
        if (letters is < 1 or > 3 || !int.TryParse(reference[letters..], NumberStyles.None, null, out var line))
        {
            return null;
        }

        var column = 0;
        foreach (var letter in reference[..letters])
        {
            column = (column * 26) + (letter - 'A' + 1);
        }

        return (line, column - 1);
    }

    private static Cell ReadString(XmlPart part)
    {
        var (text, look) = (new RichText(), Look.None);
        foreach (var name in part.Inside())
        {
            switch (name)
            {
                case "r" or "rPr":
                    look = name == "r" ? Look.None : XlsxStyles.LookOf(part);
                    break;
                case "t":
                    text.Add(part, look);
                    break;
                case "rPh":
                    // How Japanese text is pronounced.
                    part.Skip();
                    break;
            }
        }

        return Cell.Of(EscapedControl().Replace(text.ToString(), " ")).With(text.Look);
    }

    private Grid ReadSheet(ZipArchiveEntry entry)
    {
        using var part = new XmlPart(entry);
        var (grid, line, column, isHidden) = (new Grid(intake), 0, 0, false);
        foreach (var name in part.Inside())
        {
            switch (name)
            {
                case "col" when part.Flag("hidden") || part["width"] == "0":
                    grid.Hide((part.Number("min") ?? 1) - 1, (part.Number("max") ?? 0) - 1);
                    break;
                case "row":
                    (line, column, isHidden) = (Math.Max(part.Number("r") ?? 0, line + 1), -1, part.Flag("hidden"));
                    break;
                case "c":
                    column = Place(part["r"])?.Column ?? column + 1;
                    var cell = ReadCell(part);
                    grid.Put(line, column, cell);
                    if (isHidden && !cell.IsEmpty)
                    {
                        intake.Notices.Gather(Remark.HiddenRows, line);
                    }

                    break;
                case "mergeCell" when part["ref"]?.Split(':') is [var from, var to]
                    && (Place(from), Place(to)) is ({ } top, { } end):
                    grid.Merge(top.Line, top.Column, end.Line - top.Line + 1, end.Column - top.Column + 1);
                    break;
            }
        }

        return grid;
    }

    private Cell ReadCell(XmlPart part)
    {
        var (reference, type, style) = (part["r"], part["t"], styles.ElementAtOrDefault(part.Number("s") ?? 0));
        var (value, inline, isFormula) = ("", Cell.Empty, false);
        foreach (var name in part.Inside())
        {
            value = name == "v" ? part.AddText(new()).ToString() : value;
            inline = name == "is" ? ReadString(part) : inline;
            isFormula |= name == "f";
        }

        if (type == "e" || (isFormula && type is not ("str" or "inlineStr") && value.Length == 0))
        {
            intake.Notices.Warn(Remark.CellWithoutResult, (reference ?? "?").Shorten(12));
            return Cell.Empty;
        }

        var cell = type switch
        {
            _ when value.Length == 0 => inline,
            "s" => SharedString(value),
            "b" => new Cell(value == "1" ? "true" : "false"),
            null or "n" when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
                (style.Number ?? NumberStyle.General).CellOf(number),
            _ => Cell.Of(value),
        };
        return cell.IsEmpty ? cell : cell.With(style.Look);
    }

    // Read only as far as needed, so that a sheet with too many rows is refused before the rest is.
    private Cell SharedString(string index)
    {
        if (stringsPart is null || !int.TryParse(index, NumberStyles.None, null, out var at))
        {
            throw new InvalidDataException();
        }

        Unreadable.If(at > MostStrings, ImportLimits.TooManyRows);
        unreadStrings ??= stringsPart.Each("si").GetEnumerator();
        while (strings.Count <= at)
        {
            strings.Add(unreadStrings.MoveNext() ? ReadString(stringsPart) : throw new InvalidDataException());
            Unreadable.If(
                (stringsLength += strings[^1].Text.Length) > 2 * ImportLimits.MostBytes,
                Refusal.TooLarge(Why.TooMuchText));
        }

        return strings[at];
    }

    [GeneratedRegex("_x00[01][0-9A-F]_")]
    private static partial Regex EscapedControl();
}
