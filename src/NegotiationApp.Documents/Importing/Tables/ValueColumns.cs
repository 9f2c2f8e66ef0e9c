using NegotiationApp.Documents.Importing.Feedback;
using NegotiationApp.Documents.Importing.Language;
using NegotiationApp.Documents.Importing.Sheets;

namespace NegotiationApp.Documents.Importing.Tables;

/// <summary>
/// Chooses the columns of numbers: the quantity, the value and the loan. Where it has to guess, it asks.
/// </summary>
internal sealed partial class ValueColumns(Layout layout, Table table, Notices notices)
{
    private bool HasValue => (layout[Role.Value] ?? layout[Role.LineTotal] ?? layout[Role.Estimate]) is not null;

    public void Choose()
    {
        ChooseQuantity();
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
        if (value is not { IsNet: true })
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

    private static Option As(Remark label, Role role, Column column) => new(label, ImportAnswer.Of(role, column.Label));

    private void ChooseQuantity()
    {
        layout.Give(Role.Quantity, layout.Open.FirstOrDefault(column => column.Cells.Count > 0
            && column.About.Has(Sense.Count)
            && !column.About.Has(Sense.Worth | Sense.Price | Sense.Time | Sense.Aside | Sense.Bound)));

        // "Number" counts the rows or the things.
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

    private void AskCountOrPrice(Column column)
    {
        var (count, price) = (As(Remark.Count, Role.Quantity, column), As(Remark.Price, Role.Value, column));
        if (column.IsSmallCounts)
        {
            layout.Give(Role.Quantity, column);
            notices.Ask(
                Remark.AskCountOrPrice.With(column.Label), Remark.ReadAsCount.With(column.Label), count, price);
        }
        else if (column.Cells.TrueForAll(cell => cell.Roughly <= 50))
        {
            notices.Ask(
                Remark.AskCountOrPrice.With(column.Label), Remark.ReadAsPrice.With(column.Label), price, count);
        }
    }

    private void ChooseValue()
    {
        var candidates = layout.Open.Where(column => column.AsValue > 0).ToList();
        var gross = candidates.FindAll(column => !column.IsNet && column.AsValue > 4);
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
            .OrderByDescending(column => Year().Match(column.Heading).Value, StringComparer.Ordinal)
            .ThenByDescending(column => column.AsValue)
            .ToList();
        var best = equals[0];
        if (layout[Role.Quantity] is { } quantity
            && candidates.Find(unit => Multiplies(unit, quantity, best)) is { } each)
        {
            layout.Give(Role.Value, each);
        }
        else if (layout[Role.Quantity] is { } count && candidates.Exists(total => Multiplies(best, count, total)))
        {
            layout.Give(Role.Value, best);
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

        if (best.Cells.Count == 0 || best.Whole.Has(Sense.Past))
        {
            notices.Warn(best.Cells.Count == 0 ? Remark.EmptyValueColumn : Remark.NoPresentValue, best.Label);
        }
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
                Remark.AskWhichValue.With(),
                Remark.ReadAsMiddle.With(Notices.Quoted(opinions.Select(column => column.Label))),
                [As(Remark.TheMiddle, Role.Estimate, opinions[0]), .. opinions.Select(AsTheValue)]);
        }
    }

    private static Option AsTheValue(Column column) => new(column.Label, ImportAnswer.Of(Role.Value, column.Label));

    private void AskWhich(List<Column> equals)
    {
        if (equals.Count(column => column.IsNumbers) > 1)
        {
            notices.Ask(
                Remark.AskWhichValue.With(),
                Remark.ReadOneOfSeveral.With(Notices.Quoted(equals.Select(column => column.Label)), equals[0].Label),
                [.. equals.Select(AsTheValue)]);
        }
    }

    private IEnumerable<(decimal Value, int Count, Row Row)> Counted(Column value, Column quantity) =>
        from row in table.Body
        where row[value.At].Roughly is not null
        select (row[value.At].Roughly!.Value, row[quantity.At].Count ?? 1, row);

    private bool Multiplies(Column unit, Column quantity, Column total)
    {
        var lines = Counted(unit, quantity)
            .Take(Sheet.SampleRows)
            .Where(line => line.Count > 1 && line.Value != 0 && !Layout.IsTotal(line.Row))
            .ToList();
        var agreeing = lines.Count(line =>
            line.Row[total.At].Roughly is { } sum && Math.Abs((line.Value * line.Count) - sum) <= 0.01m * line.Count);
        return agreeing * 4 > lines.Count * 3;
    }

    /// <summary>By the heading or else by the sheet's own total, which is the plain sum only of line totals.</summary>
    private bool IsOfWholeLine(Column value)
    {
        if (value.Whole.Has(Sense.Each | Sense.Total) || layout[Role.Quantity] is not { } quantity)
        {
            return value.Whole.Has(Sense.Total) && !value.Whole.Has(Sense.Each);
        }

        var (plain, multiplied) = (0m, 0m);
        foreach (var (amount, count, row) in Counted(value, quantity))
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
                Remark.AskOneOrAll.With(value.Label),
                Remark.ReadAsOne.With(value.Label),
                As(Remark.OfOne, Role.Value, value),
                As(Remark.OfAll, Role.LineTotal, value));
        }

        return false;
    }

    private void GuessValue()
    {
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
                Remark.AskIfValue.With(likely.Label),
                Remark.NoValueColumn.With(likely.Label),
                As(Remark.No, Role.Ignore, likely),
                As(Remark.Yes, Role.Value, likely));
        }
        else if (prices.Count == 1 && likely.IsSmallCounts && layout[Role.Quantity] is null)
        {
            AskCountOrPrice(likely);
        }
        else
        {
            layout.Give(Role.Quantity, prices.Skip(1).FirstOrDefault(column => column.IsSmallCounts));
            layout.Give(
                Role.Value,
                layout[Role.Quantity] is { } count
                    ? prices.Find(unit => Multiplies(unit, count, likely)) ?? likely
                    : likely);
            AskWhich([layout[Role.Value]!, .. prices.Intersect(layout.Open)]);
        }
    }

    private void AskYearOrPrice(Column? years)
    {
        if (years is not null)
        {
            notices.Ask(
                Remark.AskYearOrPrice.With(years.Cells[0].Text),
                Remark.ReadAsYears.With(years.Label),
                As(Remark.Years, Role.Notes, years),
                As(Remark.Prices, Role.Value, years));
            layout.GiveAll(Role.Notes, [years]);
        }
    }

    [GeneratedRegex("(19|20)[0-9]{2}")]
    private static partial Regex Year();
}
