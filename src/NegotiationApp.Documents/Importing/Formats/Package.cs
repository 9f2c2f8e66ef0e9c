using System.IO.Compression;
using System.Xml;
using NegotiationApp.Documents.Importing.Feedback;
using NegotiationApp.Documents.Importing.Sheets;

namespace NegotiationApp.Documents.Importing.Formats;

/// <summary>A zip of XML parts, as xlsx, docx and ods files are.</summary>
internal static class Package
{
    public const int MostUnpackedBytes = 50 * 1024 * 1024;

    public static Contents Read(byte[] file, Intake intake)
    {
        try
        {
            using var zip = new ZipArchive(new MemoryStream(file));
            Unreadable.If(
                zip.Entries.Sum(entry => (decimal)entry.Length) > MostUnpackedBytes,
                Refusal.TooLarge(Why.WorkbookTooLarge));
            return (zip.Find("workbook.xml"), zip.Find("word/document.xml"), zip.Find("content.xml")) switch
            {
                ({ } workbook, _, _) => new Contents(Xlsx.Read(workbook, intake), IsWorkbook: true),
                (_, { } document, _) => new Contents(Docx.Read(document, intake), IsWorkbook: false),
                (_, _, { } content) => new Contents(Ods.Read(content, intake), IsWorkbook: true),
                _ => throw new Unreadable(Refusal.Invalid(Why.NotAWorkbook)),
            };
        }
        catch (Exception damage) when (damage is InvalidDataException or XmlException or IOException or NotSupportedException)
        {
            throw new Unreadable(Refusal.Invalid(Why.DamagedWorkbook));
        }
    }

    /// <summary>The part nearest the top whose path ends like this.</summary>
    public static ZipArchiveEntry? Find(this ZipArchive zip, string ending) => zip.Entries
        .Where(entry =>
            $"/{entry.FullName.Replace('\\', '/')}".EndsWith($"/{ending}", StringComparison.OrdinalIgnoreCase))
        .MinBy(entry => entry.FullName.Length);
}
