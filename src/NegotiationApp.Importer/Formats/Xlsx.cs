using System.IO.Compression;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Formats;

/// <summary>
/// Streams an xlsx workbook. The libraries for it go through a whole sheet before they give a row, so they cannot stop
/// at a limit; the streaming one also reads neither strict files nor struck-out text.
/// </summary>
internal sealed partial class Xlsx(ZipArchiveEntry? stylesEntry, ZipArchiveEntry? stringsEntry, Intake intake)
    : IDisposable
{
    private const int MostStrings = ImportLimits.MostRows * Row.MostColumns;

    private readonly List<CellStyle> styles = XlsxStyles.Read(stylesEntry);
    private readonly XmlPart? stringsPart = stringsEntry is null ? null : new XmlPart(stringsEntry);
    private readonly List<RichText> strings = [];
    private IEnumerator<string>? unreadStrings;
    private int stringsLength;
    private bool countsDaysFrom1904;

    public static List<Sheet> Read(ZipArchiveEntry workbook, Intake intake)
    {
        var (zip, related) = (workbook.Archive, workbook.Archive.Related(workbook.FullName));
        using var reader = new Xlsx(
            related.Of("styles") ?? zip.Find("styles.xml"),
            related.Of("sharedStrings") ?? zip.Find("sharedStrings.xml"),
            intake);
        using var part = new XmlPart(workbook);
        var (parts, sheets) = (SheetParts(related), new List<Sheet>());
        foreach (var name in part.Inside())
        {
            reader.countsDaysFrom1904 |= name == "workbookPr" && part.Flag("date1904");
            if (name == "sheet")
            {
                intake.CountSheet();

                // Taken out, so that no part is read twice.
                if (parts.Remove(part["id"] ?? "", out var entry))
                {
                    var isHidden = part["state"] is "hidden" or "veryHidden";
                    sheets.Add(reader.ReadSheet(entry).ToSheet(part["name"] ?? "", isHidden));
                }
            }
        }

        return sheets;
    }

    public void Dispose()
    {
        unreadStrings?.Dispose();
        stringsPart?.Dispose();
    }

    private static Dictionary<string, ZipArchiveEntry> SheetParts(List<Relationship> related)
    {
        var parts = new Dictionary<string, ZipArchiveEntry>();
        foreach (var (id, _, entry) in related.Where(each => each.Kind == "worksheet"))
        {
            parts[id] = entry is null || parts.ContainsValue(entry) ? throw new InvalidDataException() : entry;
        }

        return related.Count > 0 ? parts : throw new InvalidDataException();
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

    private static RichText ReadString(XmlPart part)
    {
        var (text, look) = (new RichText(), (Look?)null);
        foreach (var name in part.Inside())
        {
            switch (name)
            {
                case "r" or "rPr":
                    // A run with no font of its own has its cell's.
                    look = name == "r" ? null : XlsxStyles.LookOf(part);
                    break;
                case "t":
                    text.Add(EscapedControl().Replace(part.AddText(new()).ToString(), Unescaped), look);
                    break;
                case "rPh":
                    // How Japanese text is pronounced.
                    part.Skip();
                    break;
            }
        }

        return text;
    }

    private static string Unescaped(Match control) => control.Value == "_x000A_" ? "\n" : " ";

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
                        intake.Notices.Gather(ImportCode.HiddenRows, line);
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
        var (reference, type, style) = (part["r"], part["t"], StyleAt(part.Number("s") ?? 0));
        var (value, inline, isFormula) = ("", (RichText?)null, false);
        foreach (var name in part.Inside())
        {
            value = name == "v" ? part.AddText(new()).ToString() : value;
            inline = name == "is" ? ReadString(part) : inline;
            isFormula |= name == "f";
        }

        if (type == "e" || (isFormula && type is not ("str" or "inlineStr") && value.Length == 0))
        {
            intake.Notices.Warn(ImportCode.CellWithoutResult, (reference ?? "?").Shorten(12));
            return Cell.Empty;
        }

        var cell = type switch
        {
            _ when style.Number.IsHidden => Cell.Empty,
            _ when value.Length == 0 => inline?.ToCell(style.Look) ?? Cell.Empty,
            "s" => SharedString(value).ToCell(style.Look),
            "b" => new Cell(value == "1" ? "true" : "false"),
            null or "n" when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
                style.Number.CellOf(number, countsDaysFrom1904).With(style.Look),
            _ => Cell.Of(value).With(style.Look),
        };
        return cell.IsEmpty || style.Indent == 0 ? cell : cell with { Indent = cell.Indent + style.Indent };
    }

    private CellStyle StyleAt(int index) => styles.ElementAtOrDefault(index) ?? CellStyle.Plain;

    // Read only as far as needed, so that a sheet with too many rows is refused before the rest is.
    private RichText SharedString(string index)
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
                (stringsLength += strings[^1].Length) > 2 * ImportLimits.MostBytes,
                Refusal.TooLarge(RefusalCode.TooMuchText));
        }

        return strings[at];
    }

    [GeneratedRegex("_x00[01][0-9A-F]_")]
    private static partial Regex EscapedControl();
}
