using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Formats;

/// <summary>Counts what a file's readers take in, and stops them as soon as a limit is passed.</summary>
internal sealed class Intake(Notices notices)
{
    public const int LongestCell = 32_767;

    // Room for titles, headers and totals. The items themselves are counted exactly, later.
    private const int MostRows = ImportLimits.MostRows + 500;
    private const int MostCharacters = 2 * ImportLimits.MostBytes;
    private const int MostSheets = 200;
    private const int LeastPerCell = 12;

    private int rows;
    private int sheets;
    private long characters;

    public Notices Notices => notices;

    /// <summary>Text that a reader of the file would see, and that is in no sheet.</summary>
    public List<string> Unused { get; } = [];

    public static void CheckCell(int length) =>
        Unreadable.If(length > LongestCell, Refusal.TooLarge(RefusalCode.CellTooLong, LongestCell));

    public void LeaveUnused(string text)
    {
        if (text.Tidy() is var tidy && tidy.Any(char.IsLetterOrDigit) && !Chatter.IsPageMark(tidy) && !Unused.Contains(tidy))
        {
            CountRow();
            CountText(tidy.Length);
            Unused.Add(tidy);
        }
    }

    public void CountSheet() =>
        Unreadable.If(++sheets > MostSheets, Refusal.TooLarge(RefusalCode.TooManySheets, MostSheets));

    public void CountRow() => Unreadable.If(++rows > MostRows, ImportLimits.TooManyRows);

    /// <summary>The row has been counted, but not those that are stacked in its cells.</summary>
    public IEnumerable<Row> Unstack(Row row)
    {
        foreach (var (at, line) in row.Unstacked().Index())
        {
            if (at > 0)
            {
                CountRow();
                CountText(line.Cells.Sum(cell => cell.Text.Length));
            }

            yield return line;
        }
    }

    /// <summary>A few bytes of a workbook can repeat a long text in every cell.</summary>
    public void CountText(int length)
    {
        if ((characters += Math.Max(length, LeastPerCell)) > MostCharacters)
        {
            throw new Unreadable(Refusal.TooLarge(RefusalCode.TooMuchText));
        }
    }
}
