using NegotiationApp.Importer.Entries;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Tables;

/// <summary>
/// People keep a sheet for each room, a sheet of debts and a summary, or one list beside sheets of other things.
/// </summary>
internal static class SheetChoice
{
    public static List<Sheet> Among(List<Sheet> sheets, ImportOptions options, Notices notices)
    {
        if (options.Sheet is { } name)
        {
            return [sheets.Find(sheet => sheet.Name == name)
                ?? throw new Unreadable(Refusal.Invalid(RefusalCode.NoSuchSheet, name))];
        }

        if (sheets.Count <= 1)
        {
            return sheets;
        }

        var lists = sheets.FindAll(sheet => !sheet.Hidden && !IsAboutOthers(sheet, sheets));
        var chosen = lists.FindAll(sheet =>
            Headers.First(sheet.Rows) is not null || Vocabulary.Of(sheet.Name).NamesSection);
        chosen = chosen.Count > 0 ? chosen : lists.FindAll(sheet => sheet.Rows.Count > 1);
        chosen = chosen.Count > 0
            ? chosen
            : [sheets.OrderBy(sheet => sheet.Hidden).ThenByDescending(sheet => sheet.Rows.Count).First()];
        notices.Warn(ImportCode.SheetsRead, sheets.Count, Notices.Quoted(chosen.Select(sheet => sheet.Name)));
        return chosen;
    }

    /// <summary>A sheet's name works as a heading. It names a room only if there are other lists beside it.</summary>
    public static Section SectionOf(Sheet sheet, List<Sheet> sheets)
    {
        var section = new Section().Then(sheet.Name);
        var isOneOfSeveral = sheets.Exists(other => other != sheet && !other.Hidden && other.Rows.Count > 1);
        return isOneOfSeveral ? section : section with { Room = null };
    }

    private static bool IsAboutOthers(Sheet sheet, List<Sheet> sheets)
    {
        var name = Vocabulary.Of(sheet.Name);
        if (name.Is(Sense.Instructions) || (name.Has(Sense.Summary | Sense.Total) && !HasNameColumn(sheet)))
        {
            return true;
        }

        // A summary's lines are named after the other sheets, or after rooms.
        var others = sheets
            .Where(other => other != sheet)
            .Select(other => other.Name)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        var lines = sheet.Rows
            .Take(100)
            .Where(row => row.HasNumber)
            .Select(row => row.Cells.Where(cell => cell is { IsEmpty: false, IsNumber: false }).ToList())
            .ToList();
        var aboutOthers =
            lines.Count(words => words is [var only] && (others.Contains(only.Text) || Sums(Vocabulary.Of(only.Text))));
        return aboutOthers * 3 > lines.Count * 2;
    }

    private static bool Sums(Gist line) =>
        line.IsRoom || line.IsTotal || line.IsSummary || line.Is(Sense.Assets);

    private static bool HasNameColumn(Sheet sheet) =>
        Headers.First(sheet.Rows)?.Cells.Any(
            cell => Vocabulary.Of(cell.Text).Has(Sense.Name | Sense.Description)) is true;
}
