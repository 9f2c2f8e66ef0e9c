using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Tables;

/// <summary>Chooses the columns of the value and the loan. Where it has to guess, it asks.</summary>
internal sealed class ValueColumns(Layout layout, Table table, Notices notices)
{
    private readonly QuantityColumn quantities = new(layout, table, notices);

    private bool HasValue => (layout[Role.Value] ?? layout[Role.LineTotal] ?? layout[Role.Estimate]) is not null;

    public void Choose()
    {
        quantities.Choose();
        var loans = layout.Open.Where(column => column.IsLoan).ToList();
        var owed = loans.Find(column => column.Cells.Count > 0);
        if (owed is not null
            && (layout.OfDebts
                || table.Section.OfDebts
                || (!HasValue && !layout.Open.Any(column => column.AsValue > 0))))
        {
            layout.OfDebts = true;
            layout.Give(Role.Value, owed);
            return;
        }

        ChooseValue();

        // What is already net of a loan must not lose it twice.
        var value = layout[Role.Value] ?? layout[Role.LineTotal];
        if (value is not { IsNet: true } && !(value is not null && loans.Exists(loan => IsNetOf(value, loan))))
        {
            layout.GiveAll(
                Role.Loan,
                loans.Exists(column => column.About.Has(Sense.Total))
                    ? loans.Where(column => column.About.Has(Sense.Total)).Take(1)
                    : loans);
            layout.Give(
                Role.Equity, loans.Count > 0 ? null : layout.Open.FirstOrDefault(column => IsEquity(column, value)));
        }

        if (!HasValue)
        {
            GuessValue();
        }
    }

    private static bool IsEquity(Column net, Column? gross) =>
        net is { IsNet: true, IsNumbers: true }
            && gross is not null
            && (net.About.Has(Sense.Equity) || gross.About.Has(Sense.Gross));

    /// <summary>Whatever its heading, it is another column less the loan.</summary>
    private bool IsNetOf(Column net, Column loan)
    {
        var owing = table.Body.Take(Sheet.SampleRows).Where(row => row[loan.At].Roughly is not (null or 0)).ToList();
        return owing.Count > 0 && layout.Columns.Exists(gross => gross != net && gross != loan && owing.TrueForAll(row =>
            row[gross.At].Roughly - Math.Abs(row[loan.At].Roughly!.Value) is { } left && left == row[net.At].Roughly));
    }

    private void ChooseValue()
    {
        var candidates = layout.Open.Where(column => column.AsValue > 0).ToList();
        var loans = layout.Open.Where(column => column.IsLoan).Take(4).ToList();
        var gross = candidates.FindAll(column =>
            !column.IsNet && column.AsValue > 4 && !loans.Exists(loan => IsNetOf(column, loan)));
        var hasLoans = layout.Open.Any(column => column.IsLoan || gross.Exists(value => IsEquity(column, value)));
        candidates = hasLoans && gross.Count > 0 ? gross : candidates;
        if (layout[Role.Estimate] is { } answered)
        {
            layout.GiveAll(Role.Estimate, candidates.Where(column => column.AsValue == answered.AsValue));
        }

        if (HasValue || candidates.Count == 0)
        {
            return;
        }

        var top = candidates.Max(column => column.AsValue);
        var equals = candidates.Where(column =>
            top - column.AsValue < 0.15
                || (top < 4 && column.About.Is(Sense.Party | Sense.Joint) && top - column.AsValue < 0.5))
            .OrderByDescending(column => column.AsValue)
            .ToList();
        equals = LatestFirst(equals) ?? equals;
        var best = equals[0];
        if (layout[Role.Quantity] is { } quantity
            && candidates.Find(unit => table.Multiplies(unit, quantity, best)) is { } each)
        {
            TakeUnitOrLine(each, quantity, best);
        }
        else if (layout[Role.Quantity] is { } count
            && candidates.Find(total => table.Multiplies(best, count, total)) is { } line)
        {
            TakeUnitOrLine(best, count, line);
        }
        else if (equals.Count > 1 && equals.TrueForAll(IsAnOpinion))
        {
            TakeTheMiddle(equals);
        }
        else
        {
            AskWhich(equals);
            layout.Give(IsOfWholeLine(best) ? Role.LineTotal : Role.Value, best);
        }

        AskIfAFullerColumnIsUnread();
        if (best.Cells.Count == 0 || best.Whole.Has(Sense.Past))
        {
            notices.Warn(best.Cells.Count == 0 ? ImportCode.EmptyValueColumn : ImportCode.NoPresentValue, best.Label);
        }
    }

    // Accounts put the lines in one column, and only their sums in the one that is headed "Total".
    private void AskIfAFullerColumnIsUnread()
    {
        var chosen = layout[Role.Value] ?? layout[Role.LineTotal];
        var fuller = layout.Open.FirstOrDefault(column =>
            column is { IsUnknown: true, IsNumbers: true, CountsRows: false, IsCodes: false, IsYears: false }
            && column.Cells.Count > 2 * chosen?.Cells.Count);
        if (fuller is not null)
        {
            var isOfSums = chosen!.About.Is(Sense.Total);
            layout.GiveAll(Role.Ignore, isOfSums ? [chosen] : []);
            layout.GiveAll(Role.Value, isOfSums ? [fuller] : []);
            AskWhich(isOfSums ? [fuller, chosen] : [chosen, fuller]);
        }
    }

    private static List<Column>? LatestFirst(List<Column> columns) =>
        Dates.Of(columns.ConvertAll(column => Dates.In(column.Heading))) is { } dates
            ? [.. columns.Zip(dates).OrderByDescending(each => each.Second).Select(each => each.First)]
            : null;

    // A holding of 12.5 shares is one item, and cash has a value but no price.
    private void TakeUnitOrLine(Column unit, Column quantity, Column line)
    {
        var rows = table.Body.FindAll(row => row[line.At].IsNumber && !Layout.IsTotal(row));
        var isFractional = rows.Exists(row => row[quantity.At] is { IsNumber: true, Count: null });
        if (isFractional)
        {
            layout.GiveAll(Role.Notes, [quantity]);
        }

        var lacksUnits = isFractional || rows.Exists(row => !row[unit.At].IsNumber && row.Cells.Any(Column.IsWords)
            && !row.Cells.Any(cell => Vocabulary.Of(cell.Text).Has(Sense.Total | Sense.Summary)));
        layout.Give(lacksUnits ? Role.LineTotal : Role.Value, lacksUnits ? line : unit);
    }

    // "Value to him", "Ada's value" or "Low estimate".
    private static bool IsAnOpinion(Column column) =>
        column.IsNumbers
            && !column.Heading.Any(char.IsDigit)
            && (column.Whole.Has(Sense.Party | Sense.Bound | Sense.Joint) || !column.Whole.IsPlain);

    private void TakeTheMiddle(List<Column> opinions)
    {
        layout.GiveAll(Role.Estimate, opinions);
        if (!opinions.Exists(column => column.About.Is(Sense.Joint)))
        {
            notices.Ask(
                ImportCode.AskWhichValue.With(),
                ImportCode.ReadAsMiddle.With(Notices.Quoted(opinions.Select(column => column.Label))),
                [opinions[0].As(Role.Estimate, ImportCode.TheMiddle), .. opinions.Select(AsTheValue)]);
        }
    }

    private static Option AsTheValue(Column column) => column.As(Role.Value, column.Label);

    private void AskWhich(List<Column> equals)
    {
        if (equals.Count(column => column.IsNumbers || column.Cells.Count == 0) > 1 && equals[0].IsNumbers)
        {
            notices.Ask(
                ImportCode.AskWhichValue.With(),
                ImportCode.ReadOneOfSeveral.With(
                    Notices.Quoted(equals.Select(column => column.Label)), equals[0].Label),
                [.. equals.Select(AsTheValue)]);
        }
    }

    /// <summary>By the heading or else by the sheet's own total, which is the plain sum only of line totals.</summary>
    private bool IsOfWholeLine(Column value)
    {
        if (value.Whole.Has(Sense.Each | Sense.Total) || layout[Role.Quantity] is not { } quantity)
        {
            return value.Whole.Has(Sense.Total) && !value.Whole.Has(Sense.Each);
        }

        var (plain, multiplied) = (0m, 0m);
        foreach (var (amount, count, row) in table.Counted(value, quantity))
        {
            var mayBeTotal = plain != multiplied && (amount == plain || amount == multiplied);
            if (mayBeTotal && row.Cells.Any(cell => Vocabulary.Of(cell.Text).Has(Sense.Total)))
            {
                return amount == plain;
            }

            (plain, multiplied) = amount == plain && Layout.IsTotal(row)
                ? (0, 0)
                : (plain + amount, multiplied + (amount * count));
        }

        if (plain != multiplied && !value.About.Has(Sense.Price))
        {
            notices.Ask(
                ImportCode.AskOneOrAll.With(value.Label),
                ImportCode.ReadAsOne.With(value.Label),
                value.As(Role.Value, ImportCode.OfOne),
                value.As(Role.LineTotal, ImportCode.OfAll));
        }

        return false;
    }

    private void GuessValue()
    {
        var dated = layout.Open.Where(column => column is { IsNumbers: true, Heading.Length: > 0 }).ToList();
        if (dated.Count > 1 && LatestFirst(dated) is { } history)
        {
            layout.Give(Role.Value, history[0]);
            AskWhich(history);
            return;
        }

        var numbers = layout.Open
            .Where(column => column is { IsUnknown: true, IsNumbers: true, CountsRows: false, IsCodes: false })
            .ToList();
        var prices = numbers
            .Where(column => !column.IsYears)
            .OrderByDescending(column => column.HasSigns)
            .ThenBy(column => column.IsSmallCounts)
            .ToList();
        if (prices is not [var likely, ..])
        {
            AskYearOrPrice(numbers.FirstOrDefault());
        }
        else if (likely is { HasSigns: false, Heading.Length: > 0 } && layout[Role.Name] is { IsNamed: true })
        {
            notices.Ask(
                ImportCode.AskIfValue.With(likely.Label),
                ImportCode.NoValueColumn.With(likely.Label),
                likely.As(Role.Ignore, ImportCode.No),
                likely.As(Role.Value, ImportCode.Yes));
        }
        else if (prices.Count == 1 && likely.IsSmallCounts && layout[Role.Quantity] is null)
        {
            quantities.AskCountOrPrice(likely);
        }
        else
        {
            if (layout[Role.Quantity] is null
                && prices.Skip(1).FirstOrDefault(column => column.IsSmallCounts) is { } counts)
            {
                quantities.AskIfQuantity(counts, assumed: true);
            }

            layout.Give(
                Role.Value,
                layout[Role.Quantity] is { } count
                    ? prices.Find(unit => table.Multiplies(unit, count, likely)) ?? likely
                    : likely);
            AskWhich([layout[Role.Value]!, .. prices.Intersect(layout.Open)]);
        }
    }

    private void AskYearOrPrice(Column? years)
    {
        if (years is not null)
        {
            notices.Ask(
                ImportCode.AskYearOrPrice.With(years.Cells[0].Text),
                ImportCode.ReadAsYears.With(years.Label),
                years.As(Role.Notes, ImportCode.Years),
                years.As(Role.Value, ImportCode.Prices));
            layout.GiveAll(Role.Notes, [years]);
        }
    }
}
