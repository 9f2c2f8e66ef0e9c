namespace NegotiationApp.Importer.Sheets;

/// <summary>A workbook's sheet, a document's table or list, or all of a text file.</summary>
internal sealed record Sheet(string Name, List<Row> Rows, bool Hidden = false)
{
    /// <summary>As many as are looked at, to judge a column by.</summary>
    public const int SampleRows = 300;

    /// <summary>What parted the cells, if the sheet was text. It may also have parted a name or an amount.</summary>
    public char? Separator { get; init; }
}

/// <summary>A workbook's sheets are chosen among. The parts of anything else are read one after the other.</summary>
internal sealed record Contents(List<Sheet> Sheets, bool IsWorkbook)
{
    /// <summary>Text beside the sheets, such as footnotes and stamps.</summary>
    public IReadOnlyList<string> Unused { get; init; } = [];
}
