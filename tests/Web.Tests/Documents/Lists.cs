using System.Globalization;
using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;
using NegotiationApp.Importer;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Items;

namespace Web.Tests.Documents;

/// <summary>Writes lists in each format, and shows a reading as readings.txt does.</summary>
internal static class Lists
{
    public static Dictionary<string, (string Text, string Right, string[] Said)> Cases { get; } = File
        .ReadAllText(Needs.RepoFile("tests/Web.Tests/Documents/readings.txt"))
        .ReplaceLineEndings("\n")
        .Replace('→', '\t')
        .Split("\n## ")
        .Skip(1)
        .Select(block => (Parts: block.TrimEnd().Split("\n=> "), Name: block[..block.IndexOf('\n')]))
        .ToDictionary(
            each => each.Name,
            each => (each.Parts[0][(each.Name.Length + 1)..], each.Parts[1].Split("\n~ ")[0], each.Parts[1].Split("\n~ ")[1..]));

    public static byte[] OldWorkbook => File.ReadAllBytes(Needs.RepoFile("tests/Web.Tests/Documents/old-workbook.xls"));

    public static ImportedList Read(string text, params string[] answers) =>
        Read(Encoding.UTF8.GetBytes(text), answers);

    public static ImportedList Read(byte[] file, params string[] answers)
    {
        var result = ListImporter.Read(file, new ImportOptions { Answers = answers });
        Assert.Null(result.Refusal?.Message);
        return result.Value;
    }

    public static string Show(ImportedList list) => string.Join("; ", list.Items.Select(item =>
    {
        var line = string.Create(
            CultureInfo.InvariantCulture, $"{item.Name}|{item.Value:0.###}|{item.Quantity}|{item.Category}");
        line = line.EndsWith("|1|", StringComparison.Ordinal) ? line[..^3].TrimEnd('|') : line.TrimEnd('|');
        return item.LoanOn is { } thing ? $"{line}@{thing}" : item.Place == Place.Apart ? $"!{line}" : line;
    }));

    public static string Said(ImportedList list) =>
        string.Join(
            '\n',
            [list.Question?.Text, .. list.Warnings, .. list.Skipped.Select(line => $"{line.Text}: {line.Reason}")]);

    public static byte[] Xlsx(Action<XLWorkbook> fill)
    {
        using var book = new XLWorkbook();
        using var file = new MemoryStream();
        fill(book);
        book.SaveAs(file);
        return file.ToArray();
    }

    public static IXLWorksheet Sheet(this XLWorkbook book, string name, params object[][] rows)
    {
        var sheet = book.AddWorksheet(name);
        sheet.FirstCell().InsertData(rows);
        return sheet;
    }

    public static (string, string)[] StrictParts(string rows, string strings = "") =>
    [
        ("xl/workbook.xml", """<workbook xmlns="http://purl.oclc.org/ooxml/spreadsheetml/main" xmlns:r="r"><sheets><sheet name="A" r:id="a"/></sheets></workbook>"""),
        ("xl/_rels/workbook.xml.rels", """<Relationships><Relationship Id="a" Type="http://purl.oclc.org/x/worksheet" Target="worksheets/a.xml"/></Relationships>"""),
        ("xl/sharedStrings.xml", $"<sst>{strings}</sst>"),
        ("xl/worksheets/a.xml", $"<worksheet><sheetData>{rows}</sheetData></worksheet>"),
    ];

    public static (string, string)[] WordParts(string body) =>
        [("word/document.xml", $"""<document xmlns="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><body>{body}</body></document>""")];

    public static (string, string)[] OdsParts(string rows, string styles = "") =>
        [("content.xml", $"""<document-content>{styles}<body><spreadsheet><table name="A">{rows}</table></spreadsheet></body></document-content>""")];

    public static byte[] Zip(IEnumerable<(string Path, string Xml)> parts)
    {
        using var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach (var (path, xml) in parts)
            {
                using var part = new StreamWriter(zip.CreateEntry(path, CompressionLevel.Fastest).Open());
                part.Write(xml);
            }
        }

        return file.ToArray();
    }
}
