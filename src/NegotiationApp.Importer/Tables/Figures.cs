using NegotiationApp.Importer.Entries;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Notes;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Tables;

/// <summary>Reads the numbers of a table's rows: quantity, value and loan.</summary>
internal sealed class Figures
{
    private readonly Table table;
    private readonly Layout layout;
    private readonly Notices notices;
    private readonly List<Column> values;
    private readonly List<Column> loans;
    private readonly Dictionary<Column, (Notation Notation, decimal Scale)> written = [];
    private readonly Column? paid;
    private readonly int quantity;
    private readonly string? headingSign;

    public Figures(Table table, Layout layout, ImportOptions options, Notices notices)
    {
        (this.table, this.layout, this.notices) = (table, layout, notices);
        values = (layout[Role.Value] ?? layout[Role.LineTotal]) is { } only ? [only] : [.. layout.All(Role.Estimate)];
        (loans, quantity) = ([.. layout.All(Role.Loan)], layout[Role.Quantity]?.At ?? -1);
        headingSign = Denomination.SignIn(values.FirstOrDefault()?.Heading ?? "");
        paid = layout.Open.FirstOrDefault(column => column.AsValue > 0 && column.Whole.Has(Sense.Past));

        List<Column> money = [.. values, .. loans, .. layout.All(Role.Equity)];
        var cells = table.Body.SelectMany(row => money.Select(column => (row.Line, Cell: row[column.At]))).ToList();
        var signs = money.Select(column => Denomination.SignIn(column.Heading))
            .Concat(cells.Select(each => each.Cell.Sign))
            .Concat(table.Body.Select(row => Denomination.SignIn(row[layout[Role.Currency]?.At ?? -1].Text)))
            .OfType<string>()
            .Distinct()
            .ToList();
        var amounts = cells.Where(each => each.Cell.Amount is not null).Select(each => (each.Line, each.Cell.Amount!));
        var notation = new Notation([.. amounts], signs.FirstOrDefault(), options, notices);
        Signs = [.. signs.Union(notation.Signs)];
        foreach (var column in money)
        {
            written[column] = (notation, Denomination.ScaleIn(column.Heading) is not 1 and var own ? own : table.Scale);
            if (written[column].Scale != 1)
            {
                notices.Warn(ImportCode.Scaled, written[column].Scale);
            }
        }
    }

    public List<string> Signs { get; }

    public bool HasOwnValue(Row row) =>
        values.Concat(loans).Any(column => row[column.At] is { IsNumber: true } cell && !cell.Is(Look.Carried));

    public decimal? Roughly(Row row) => values is [var first, ..] ? row[first.At].Roughly : null;

    public (decimal? Value, decimal? Loan) Of(Row row)
    {
        // Columns for him, her and both hold shares of one value, so they are added up and not averaged.
        var given = values.Select(column => Read(row, column)).OfType<decimal>().ToList();
        var areParts = values.Count > 1 && values.Exists(column => column.About.Is(Sense.Joint));
        decimal? value = given.Count == 0 ? null : areParts ? given.Sum() : given.Average();
        var loan = layout[Role.Equity] is { } equity
            ? Math.Max((value - Read(row, equity)) ?? 0, 0)
            : loans.Sum(column => Math.Abs(Read(row, column) ?? 0));
        return (Math.Abs(value ?? 0) > Limits.Amount ? null : value, loan is > 0 and <= Limits.Amount ? loan : null);
    }

    public Entry Complete(Row row, Entry entry)
    {
        var ((value, loan), count) = (Of(row), row[quantity].Count);
        if (count is null && !Vocabulary.IsBlank(row[quantity].Text))
        {
            entry = KeepAsNote(entry, row[quantity], ImportCode.QuantityNotUnderstood);
        }

        entry = value is null ? WithoutValue(row, entry) : entry;
        var (name, number) = count is null ? Quantities.Take(entry.Name) : (entry.Name, count);
        if (layout[Role.Value] is null && layout[Role.LineTotal] is not null && value is { } total && number > 1)
        {
            notices.Warn(ImportCode.DividedByQuantity);
            value = Math.Round(total / number.Value, 6);
        }

        if (loan is null && entry.Notes is { Length: > 0 } note && written.Count > 0)
        {
            loan = written[written.Keys.First()].Notation.Read(row.Line, NoteLine.LoanIn(note));
        }

        return entry with { Name = name, Value = value, Quantity = number ?? 1, Loan = loan, Sign = SignOf(row) };
    }

    private string? SignOf(Row row)
    {
        var column = values.FirstOrDefault();
        var cell = row[column?.At ?? -1];
        return cell.Amount?.Sign ?? Denomination.SignIn(row[layout[Role.Currency]?.At ?? -1].Text) ?? cell.Sign ?? headingSign;
    }

    private Entry WithoutValue(Row row, Entry entry)
    {
        var cell = values.Select(column => row[column.At]).FirstOrDefault(cell => !Vocabulary.IsBlank(cell.Text));
        if (cell?.Is(Look.Carried) is true)
        {
            notices.Gather(ImportCode.SharedValue, entry.Name);
        }
        else if (cell is not null)
        {
            return KeepAsNote(
                entry, cell, cell.Is(Look.Struck) ? ImportCode.ValueStruckOut : ImportCode.ValueNotUnderstood);
        }
        else if (paid is not null && row[paid.At].IsNumber)
        {
            notices.Gather(ImportCode.LeftWithoutValue, entry.Name);
        }

        return entry;
    }

    private Entry KeepAsNote(Entry entry, Cell cell, ImportCode why)
    {
        notices.Warn(why, entry.Line, cell.Text.Shorten(40));
        return entry with { Notes = $"{entry.Notes} ({cell.Text})".Trim() };
    }

    private decimal? Read(Row row, Column column)
    {
        var (cell, (notation, scale)) = (row[column.At], written[column]);
        return cell.Is(Look.Carried | Look.Struck)
            ? null
            : (cell.Number ?? notation.Read(row.Line, cell.Amount)) * (cell.Amount?.Factor > 1 ? 1 : scale);
    }
}
