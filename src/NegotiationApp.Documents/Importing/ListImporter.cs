using NegotiationApp.Documents.Importing.Formats;
using NegotiationApp.Documents.Importing.Language;
using NegotiationApp.Documents.Importing.Notes;
using NegotiationApp.Documents.Importing.Tables;

namespace NegotiationApp.Documents.Importing;

/// <summary>
/// Reads a list from a file as people save it, or from text as they type it. No row is dropped or guessed at silently.
/// </summary>
internal static class ListImporter
{
    public const int MostBytes = 5 * 1024 * 1024;
    public const int MostRows = 10_000;

    static ListImporter() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Refusal TooManyBytes { get; } = Refusal.TooLarge(Why.FileTooLarge);

    public static Refusal TooManyRows { get; } = Refusal.TooLarge(Why.TooManyRows, MostRows);

    public static Result<ImportedList> Read(byte[] file, ImportOptions? options = null, Words? words = null)
    {
        var reading = new Reading(options ?? new(), words ?? Words.English);
        try
        {
            var contents = file switch
            {
                { Length: > MostBytes } => throw new Unreadable(TooManyBytes),
                [(byte)'%', (byte)'P', (byte)'D', (byte)'F', ..] => throw new Unreadable(Refusal.Invalid(Why.IsPdf)),
                [(byte)'P', (byte)'K', 3 or 5, ..] => Package.Read(file, reading),
                [0xD0, 0xCF, 0x11, 0xE0, ..] => Xls.Read(file, reading),
                _ => ReadText(file, reading),
            };
            var sheets = contents.Sheets.FindAll(sheet => sheet.Rows.Count > 0);
            foreach (var sheet in contents.IsWorkbook ? SheetChoice.Among(sheets, reading) : sheets)
            {
                reading.Section = contents.IsWorkbook ? SheetChoice.SectionOf(sheet, sheets) : reading.Section;
                SheetReader.Read(sheet, reading);
            }

            return reading.Finish();
        }
        catch (Unreadable stop)
        {
            return stop.Refusal;
        }
    }

    private static Contents ReadText(byte[] file, Reading reading)
    {
        var decoded = TextDecoding.Decode(file, reading);
        var lines = Delimited.Lines(decoded.Value ?? throw new Unreadable(decoded.Refusal!));
        return new Contents([Delimited.Split(lines, reading) ?? NoteReader.SheetOf(lines, reading)], IsWorkbook: false);
    }
}
