using System.IO.Compression;
using System.Xml;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Formats;

/// <summary>A zip of XML parts, as xlsx, docx and ods files are.</summary>
internal static class Package
{
    public const int MostUnpackedBytes = 50 * 1024 * 1024;

    private const int MostRelationships = 1000;

    public static Contents Read(byte[] file, Intake intake)
    {
        try
        {
            using var zip = new ZipArchive(new MemoryStream(file));
            Unreadable.If(
                zip.Entries.Sum(entry => (decimal)entry.Length) > MostUnpackedBytes,
                Refusal.TooLarge(RefusalCode.WorkbookTooLarge));
            var main =
                zip.Related("").Of("officeDocument") ?? zip.Find("workbook.xml") ?? zip.Find("word/document.xml");
            return (main is null ? null : RootOf(main), zip.Find("content.xml")) switch
            {
                ("workbook", _) => new Contents(Xlsx.Read(main!, intake), IsWorkbook: true),
                ("document", _) => new Contents(Docx.Read(main!, intake), IsWorkbook: false),
                (_, { } content) => new Contents(Ods.Read(content, intake), IsWorkbook: true),
                _ => throw new Unreadable(Refusal.Invalid(RefusalCode.NotAWorkbook)),
            };
        }
        catch (Exception damage) when (
            damage is InvalidDataException or XmlException or IOException or NotSupportedException or UriFormatException)
        {
            throw new Unreadable(Refusal.Invalid(RefusalCode.DamagedWorkbook));
        }
    }

    /// <summary>The part nearest the top whose path ends like this.</summary>
    public static ZipArchiveEntry? Find(this ZipArchive zip, string ending) => zip.Entries
        .Where(entry =>
            $"/{entry.FullName.Replace('\\', '/')}".EndsWith($"/{ending}", StringComparison.OrdinalIgnoreCase))
        .MinBy(entry => entry.FullName.Length);

    /// <summary>The parts that the one at this path refers to. The path of the package itself is empty.</summary>
    public static List<Relationship> Related(this ZipArchive zip, string path)
    {
        var from = new Uri(new Uri("part://package/"), path.Replace('\\', '/'));
        ZipArchiveEntry? At(string target) =>
            Uri.TryCreate(from, target, out var to)
                ? zip.Find(Uri.UnescapeDataString(to.AbsolutePath).TrimStart('/'))
                : null;
        if (At($"_rels/{from.Segments[^1].Trim('/')}.rels") is not { } list)
        {
            return [];
        }

        using var part = new XmlPart(list);
        return [.. part.Each("Relationship")
            .Where(_ => part["TargetMode"] != "External")
            .Select(_ => (Id: part["Id"] ?? "", Kind: part["Type"]?.Split('/')[^1], Target: part["Target"] ?? ""))
            .Where(each => each.Kind is "officeDocument" or "worksheet" or "styles" or "sharedStrings")
            .Take(MostRelationships)
            .Select(each => new Relationship(each.Id, each.Kind!, At(each.Target)))];
    }

    public static ZipArchiveEntry? Of(this List<Relationship> related, string kind) =>
        related.Find(each => each.Kind == kind)?.Part;

    private static string? RootOf(ZipArchiveEntry entry)
    {
        using var part = new XmlPart(entry);
        return part.Inside().FirstOrDefault(name => name.Length > 0);
    }
}

/// <param name="Part">Null if the package lacks it.</param>
internal sealed record Relationship(string Id, string Kind, ZipArchiveEntry? Part);
