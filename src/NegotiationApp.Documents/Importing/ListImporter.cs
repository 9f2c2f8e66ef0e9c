namespace NegotiationApp.Documents.Importing;

/// <summary>
/// Reads a list from a file as people save it, or from text as they type it. No row is dropped or guessed at silently.
/// </summary>
internal static class ListImporter
{
    public const int MostBytes = 5 * 1024 * 1024;
    public const int MostRows = 10_000;

    static ListImporter() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Refusal TooManyBytes => Refusal.TooLarge(Why.FileTooLarge);

    public static Refusal TooManyRows => Refusal.TooLarge(Why.TooManyRows, MostRows);

    public static Result<ImportedList> Read(byte[] file, ImportOptions? options = null)
    {
        var reading = new Reading(options ?? new());
        var refusal = file switch
        {
            { Length: > MostBytes } => TooManyBytes,
            [(byte)'P', (byte)'K', 3 or 5, ..] => ReadWorkbook(file, reading),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => Refusal.Invalid(Why.OldOfficeFile),
            [(byte)'%', (byte)'P', (byte)'D', (byte)'F', ..] => Refusal.Invalid(Why.IsPdf),
            _ => ReadText(file, reading),
        };
        return refusal ?? reading.Finish();
    }

    private static Refusal? ReadText(byte[] file, Reading reading)
    {
        var decoded = TextDecoding.Decode(file, reading);
        if (decoded.Value is not { } text)
        {
            return decoded.Refusal;
        }

        // Room for a title, a header, a total and notes that span lines; the rows themselves are counted below.
        if (Delimited.Lines(text).Skip(3 * MostRows).Any())
        {
            return TooManyRows;
        }

        if (Delimited.Split(text, reading) is { } rows)
        {
            return rows.Count > MostRows + Layout.MostRowsAbove
                ? TooManyRows
                : TableReader.Read(rows, reading, room: null);
        }

        NoteReader.Read(text, reading);
        return null;
    }

    private static Refusal? ReadWorkbook(byte[] file, Reading reading)
    {
        var opened = Workbook.Read(file, reading);
        if (opened.Value is not { } sheets)
        {
            return opened.Refusal;
        }

        // People keep a sheet for each room, or one list beside sheets of other things.
        reading.Sheets = [.. sheets.Select(sheet => sheet.Name)];
        var chosen = sheets
            .Where(sheet =>
                reading.Options.Sheet is { } name
                    ? sheet.Name == name
                    : !sheet.Hidden && Layout.FindHeader(sheet.Rows) is not null)
            .ToList();
        if (chosen.Count == 0 && reading.Options.Sheet is { } missing)
        {
            return Refusal.Invalid(Why.NoSuchSheet, missing);
        }

        chosen = chosen.Count > 0
            ? chosen
            : [.. sheets.OrderBy(sheet => sheet.Hidden).ThenByDescending(sheet => sheet.Rows.Count).Take(1)];
        if (sheets.Count > 1 && reading.Options.Sheet is null)
        {
            reading.Warn($"The workbook has {sheets.Count} sheets. Read: {Words.English.Join([.. chosen.Select(sheet => $"“{sheet.Name}”")])}. You can choose a sheet.");
        }

        return chosen.Select(sheet => TableReader.Read(sheet.Rows, reading, chosen.Count > 1 ? sheet.Name : null))
            .ToList()
            .FirstOrDefault(refusal => refusal is not null);
    }
}
