using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Formats;

/// <summary>The first stage: from a file's bytes to sheets of cells. The bytes tell the format, not the name.</summary>
internal static class SheetReader
{
    static SheetReader() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>A PDF or an Office file, in which a few bytes can stand for any amount of work.</summary>
    public static bool IsPacked(byte[] file) =>
        file is [(byte)'%', (byte)'P', (byte)'D', (byte)'F', ..] or [(byte)'P', (byte)'K', 3 or 5, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static Contents Read(byte[] file, ImportOptions options, Notices notices)
    {
        var intake = new Intake(notices);
        Contents contents = file switch
        {
            { Length: > ImportLimits.MostBytes } => throw new Unreadable(ImportLimits.TooManyBytes),
            [(byte)'%', (byte)'P', (byte)'D', (byte)'F', ..] => new([Pdf.Read(file, intake)], IsWorkbook: false),
            [(byte)'P', (byte)'K', 3 or 5, ..] => Package.Read(file, intake),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => Xls.Read(file, intake),
            _ => ReadText(file, options, intake),
        };
        return contents with { Unused = intake.Unused };
    }

    private static Contents ReadText(byte[] file, ImportOptions options, Intake intake)
    {
        var decoded = TextDecoding.Decode(file, options, intake.Notices);
        var text = decoded.Value ?? throw new Unreadable(decoded.Refusal!);
        if (SpreadsheetXml.Starts(text))
        {
            return new Contents(SpreadsheetXml.Read(text, intake), IsWorkbook: true);
        }

        if (Html.PageIn(text) is { } page)
        {
            return new Contents(Html.Read(page, intake), IsWorkbook: false);
        }

        var isOtherMarkup =
            text.AsSpan().TrimStart() is ['{', '\\' or '"', ..] or ['[', '{', ..] or ['<', '?' or '!', ..];
        Unreadable.If(isOtherMarkup, Refusal.Invalid(RefusalCode.FormattedDocument));
        var lines = Delimited.Lines(text).ConvertAll(ChatMarks.WithoutStamp);
        var sheet = (options.Separator is null ? AlignedColumns.Of(lines) : null)
            ?? Delimited.Split(lines, options, intake)
            ?? TypedLines.SheetOf(lines, intake);
        return new Contents([sheet], IsWorkbook: false);
    }
}
