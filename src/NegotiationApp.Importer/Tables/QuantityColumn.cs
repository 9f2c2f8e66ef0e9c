using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;

namespace NegotiationApp.Importer.Tables;

/// <summary>
/// Chooses the column that says how many there are. A wrong one multiplies the sums, so in doubt it asks.
/// </summary>
internal sealed class QuantityColumn(Layout layout, Table table, Notices notices)
{
    private const int MostColumnsToTry = 12;

    public void Choose()
    {
        var counting = layout.Open
            .Where(column => column.Cells.Exists(cell => cell.IsNumber || cell.Count is not null)
                && column.About.Has(Sense.Count)
                && !column.About.Has(Sense.Worth | Sense.Price | Sense.Time | Sense.Aside | Sense.Bound))
            .ToList();
        layout.Give(Role.Quantity, counting.Find(column => column.IsSurelyTheQuantity) ?? Multiplier());
        if (layout[Role.Quantity] is null && counting.Find(column => !column.CountsRows) is { } doubtful)
        {
            AskIfQuantity(doubtful, assumed: false);
        }

        // A column headed "Number" may hold row numbers or quantities.
        layout.Give(
            Role.Quantity,
            layout.Open.FirstOrDefault(column =>
                column is { About.Terms: [Sense.Id], IsSmallCounts: true, CountsRows: false }
                && column.Heading.Equals("number", StringComparison.OrdinalIgnoreCase)));

        var amount = layout.Open.FirstOrDefault(column =>
            column.Whole.Is(Sense.CountOrSum) && column.IsCounts && Denomination.SignIn(column.Heading) is null);
        if (amount is null || layout[Role.Quantity] is not null || layout.OfDebts)
        {
            return;
        }

        if (layout.Open.Any(column => column != amount && column.AsValue >= 2)
            && (amount.IsSmallCounts || amount.Cells.Exists(cell => cell.Roughly == 1)))
        {
            layout.Give(Role.Quantity, amount);
        }
        else
        {
            AskCountOrPrice(amount);
        }
    }

    public void AskCountOrPrice(Column column)
    {
        var (count, price) = (column.As(Role.Quantity, ImportCode.Count), column.As(Role.Value, ImportCode.Price));
        if (column.IsSmallCounts)
        {
            layout.Give(Role.Quantity, column);
            notices.Ask(
                ImportCode.AskCountOrPrice.With(column.Label), ImportCode.ReadAsCount.With(column.Label), count, price);
        }
        else if (column.Cells.TrueForAll(cell => cell.Roughly <= 50))
        {
            notices.Ask(
                ImportCode.AskCountOrPrice.With(column.Label), ImportCode.ReadAsPrice.With(column.Label), price, count);
        }
    }

    public void AskIfQuantity(Column column, bool assumed)
    {
        var (yes, no) = (column.As(Role.Quantity, ImportCode.Yes), column.As(Role.Ignore, ImportCode.No));
        layout.Give(Role.Quantity, assumed ? column : null);
        if (column.Cells.Exists(cell => cell.Count != 1))
        {
            notices.Ask(
                ImportCode.AskIfQuantity.With(column.Label),
                (assumed ? ImportCode.ReadAsCount : ImportCode.NotReadAsCount).With(column.Label),
                assumed ? [yes, no] : [no, yes]);
        }
    }

    /// <summary>Whatever its heading, a column that turns one price into another is the quantity.</summary>
    private Column? Multiplier()
    {
        var numbers = layout.Open.Where(column => column.IsNumbers).Take(MostColumnsToTry).ToList();
        var prices = numbers.FindAll(column => column.AsValue > 0);
        return numbers
            .Where(
                column => !column.HasSigns
                    && !column.CountsRows
                    && !column.About.Has(Sense.Worth | Sense.Price | Sense.Aside))
            .FirstOrDefault(column => prices.Exists(unit =>
                unit != column
                    && prices.Exists(
                        total => total != column && total != unit && table.Multiplies(unit, column, total))));
    }
}
