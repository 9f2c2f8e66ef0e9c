using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Tables;

/// <summary>
/// A table that gives the same accounts on several dates. Only the latest figure of each is its value.
/// </summary>
internal static class BalanceHistory
{
    /// <summary>Empty for any other table.</summary>
    public static HashSet<Row> EarlierRows(Table table, Layout layout, ImportOptions options, Notices notices)
    {
        if (layout[Role.Name] is not { Repeats: true } names
            || layout[Role.Value] is not { } value
            || value.Whole.Has(Sense.Past))
        {
            return [];
        }

        // Two accounts of one name are told apart by their number or their holder.
        var rows = table.Body.FindAll(row => !row[names.At].IsEmpty && row[value.At].IsNumber && !Layout.IsTotal(row));
        var keys = layout.Columns.FindAll(
            column => column == names || column.About.Has(Sense.Account | Sense.Owner | Sense.Lender));
        keys.Remove(value);
        var (when, dates) = layout.Columns
            .Where(
                column => column != value
                    && !column.Whole.Has(Sense.Past)
                    && (column.About.Has(Sense.Time) || !column.IsNumbers))
            .Select(column => (column, Dates: Dates.Of(rows.ConvertAll(row => row[column.At].Text))))
            .FirstOrDefault(each => each.Dates is not null);
        var accounts = rows.Zip(dates ?? [])
            .GroupBy(each => string.Join('\n', keys.Select(key => each.First[key.At].Text)))
            .ToList();
        var isHistory = accounts.Sum(account => account.Count() > 1 ? account.Count() : 0) * 2 >= rows.Count
            && accounts.TrueForAll(account => account.DistinctBy(each => each.Second).Count() == account.Count());
        if (dates is null || !isHistory || options.Answers.Contains(ImportAnswer.EveryRow))
        {
            return [];
        }

        if (!options.Answers.Contains(ImportAnswer.LatestRows))
        {
            notices.Ask(
                ImportCode.AskIfHistory.With(),
                ImportCode.ReadAsHistory.With(when.Label),
                new Option(ImportCode.OnlyTheLatest, ImportAnswer.LatestRows),
                new Option(ImportCode.EveryRow, ImportAnswer.EveryRow));
        }

        return
        [
            .. accounts.SelectMany(
                account => account.OrderByDescending(each => each.Second).Skip(1), (_, each) => each.First),
        ];
    }
}
