namespace NegotiationApp.Documents.Importing;

/// <summary>Turns the rows of a table into items.</summary>
internal sealed class TableReader(Layout layout, Reading reading, Func<Amount, decimal?> resolve)
{
    public static Refusal? Read(IReadOnlyList<Row> rows, Reading reading, string? room)
    {
        reading.Room = room;
        if (rows.All(row => row.Filled <= 1) && reading.Options.Columns is null)
        {
            NoteReader.Read([.. rows.Select(row => (row.Line, row.Text))], reading);
            return null;
        }

        var layout = rows.Count == 0 ? new Layout(null, []) : Layout.Of(rows, reading);
        if (layout[Role.Name] < 0)
        {
            return Refusal.Invalid(Why.NoNameColumn);
        }

        var values = Math.Max(layout[Role.Value], layout[Role.LineTotal]);
        var amounts = from row in rows
                      where row[values].Number is null
                      let amount = Amount.Parse(
            row[values].Text)
                      where amount is not null
                      select (row.Line, amount);
        var reader = new TableReader(layout, reading, Amount.ReaderFor(amounts, reading));
        var start = layout.Header?.Line ?? FirstItem(rows);
        foreach (var row in rows.Where(row => row != layout.Header))
        {
            if (row.Line < start)
            {
                reading.Skip(row.Line, row.Text, "A title above the list");
            }
            else
            {
                reader.Read(row);
            }
        }

        return null;
    }

    /// <summary>With no header, a lone cell is a title only if a gap sets it apart from the rows below.</summary>
    private static int FirstItem(IReadOnlyList<Row> rows) =>
        rows is [{ Filled: 1 } title, var next, var third, ..]
            && next.Line > title.Line + 1
            && third.Line == next.Line + 1 ? next.Line : 0;

    private void Read(Row row)
    {
        var (name, category) = (row[layout[Role.Name]].Text, row[layout[Role.Category]].Text);
        var width = layout.Header?.Cells.Count ?? int.MaxValue;
        var overflow = row.Cells.Skip(width).Select(cell => cell.Text).Where(text => text.Length > 0).ToList();
        var notes = string.Join(", ", overflow.Prepend(row[layout[Role.Notes]].Text));
        var reason = row switch
        {
            _ when string.Equals(row.Text, layout.Header?.Text, StringComparison.OrdinalIgnoreCase) =>
                "The header again",
            _ when !row.Text.Any(char.IsLetterOrDigit) && row.Text.Length > 2 => "A ruled line",
            { Filled: 1, Text: ['#', ' ', ..] or ['/', '/', ..] } => "A comment",
            _ when name.Length == 0 && row.Cells.Any(cell => Vocabulary.IsTotal(cell.Text)) => "A total",
            _ when overflow.Count > 0 && layout[Role.Notes] != width - 1 =>
                "It has more columns than the header. Put quotation marks around a name or value that contains the separator",
            _ when Quantities.Parse(row[layout[Role.Quantity]]) == 0 => "Its quantity is 0",
            _ => null,
        };
        if (reason is not null)
        {
            reading.Skip(row.Line, row.Text, reason);
        }
        else if (row.Filled == 1
            && !Vocabulary.IsTotal(row.Text)
            && (category.Length > 0
                || row.Text.EndsWith(':')
                || (layout[Role.Category] < 0 && Vocabulary.IsRoom(row.Text))))
        {
            reading.Heading(row.Line, row.Text.TrimEnd(':', ' '));
        }
        else if (name.Length == 0)
        {
            reading.Skip(row.Line, row.Text, "It has no name");
        }
        else
        {
            Add(row, name, category, notes);
        }
    }

    private void Add(Row row, string name, string category, string notes)
    {
        var (counted, valued) =
            (row[layout[Role.Quantity]], row[layout[Role.Value] >= 0 ? layout[Role.Value] : layout[Role.LineTotal]]);
        var quantity = Quantities.Parse(counted);
        var value = valued.Number is { } number
            ? Math.Round(number, 6)
            : Amount.Parse(valued.Text) is { } amount ? resolve(amount) : null;
        foreach (var (cell, what, _) in new[]
        {
            (counted, "quantity", quantity is null),
            (valued, "value", value is null),
        }.Where(field => field.Item3 && !Vocabulary.IsBlank(field.Item1.Text)))
        {
            reading.Warn($"Line {row.Line}: the {what} “{Reading.Shorten(cell.Text, 40)}” was not understood, so it is kept as a note.");
            notes = $"{notes} ({what}: {cell.Text})".Trim();
        }

        (name, quantity) = quantity is null ? Quantities.Take(name) : (name, quantity);
        if (layout[Role.Value] < 0 && value is { } total && quantity > 1)
        {
            reading.Warn("The values are totals for each line, so they were divided by the quantities.");
            value = Math.Round(total / quantity.Value, 4);
        }

        if (row.Filled == 1 && layout.Header is { Filled: > 1 } && row.Cells.Count == 1)
        {
            reading.Warn($"Line {row.Line}, “{Reading.Shorten(name, 40)}”, has only one column, and was read as an item with no value.");
        }

        reading.Add(row.Line, name, value, quantity ?? 1, category, notes);
    }
}
