using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Tables;

/// <summary>A bank calls what you owe a debit, and a firm's own books call it a credit. The debts' names tell which this is.</summary>
internal static class Bookkeeping
{
    public static Table AsABankWould(Table table)
    {
        int ColumnOf(Func<string, bool> isHeaded) => table.Header?.Cells.ToList().FindIndex(cell => isHeaded(cell.Text)) ?? -1;
        int DebtsUnder(int column) => table.Body.Count(row =>
            row[column].IsNumber && row.Cells.Any(cell => !cell.IsNumber && MoneyWords.LooksLikeDebt(cell.Text)));

        var (debit, credit) = (ColumnOf(Postings.IsDebit), ColumnOf(Postings.IsCredit));
        if (debit < 0 || credit < 0 || DebtsUnder(credit) <= DebtsUnder(debit))
        {
            return table;
        }

        var headings = table.Header!.Cells.ToList();
        (headings[debit], headings[credit]) = (headings[credit], headings[debit]);
        return table with { Header = table.Header with { Cells = headings } };
    }
}
