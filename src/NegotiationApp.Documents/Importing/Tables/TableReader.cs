using NegotiationApp.Documents.Importing.Formats;
using NegotiationApp.Documents.Importing.Language;
using NegotiationApp.Documents.Importing.Notes;

namespace NegotiationApp.Documents.Importing.Tables;

/// <summary>Turns the rows of a table into items.</summary>
internal sealed class TableReader
{
    private readonly Table table;
    private readonly Layout layout;
    private readonly Reading reading;
    private readonly Figures figures;
    private readonly int name;
    private readonly int category;
    private readonly List<Column> notes;
    private readonly List<Column> kinds;
    private readonly List<Column> owners;
    private readonly bool carriesRooms;
    private readonly bool namesArePlain;
    private string room = "";

    private TableReader(Table table, decimal scale, Reading reading)
    {
        (this.table, this.reading, layout) = (table, reading, Layout.Of(table, reading));
        var names = layout[Role.Name] ?? throw new Unreadable(Refusal.Invalid(Why.NoNameColumn));
        (name, category) = (names.At, layout[Role.Category]?.At ?? -1);
        (notes, owners) = ([.. layout.All(Role.Notes)], [.. layout.All(Role.Owner)]);
        owners.AddRange(
            layout.All(Role.Estimate).Any(column => column.About.Is(Sense.Joint)) ? layout.All(Role.Estimate) : []);
        kinds = [.. layout.All(Role.Kind), .. layout.All(Role.Category)];
        figures = new Figures(table, layout, scale, reading);

        // A room that is named once, on its first row, holds for the rows below.
        carriesRooms = layout[Role.Category] is { Repeats: false, Cells.Count: > 0 } rooms
            && (rooms.About.Has(Sense.Room) || rooms.Cells.Count * 2 <= names.Cells.Count)
            && table.Body.Find(row => row.Filled > 1)?[category].IsEmpty is false;
        var valued = table.Body
            .Take(Column.SampleRows)
            .Where(figures.HasOwnValue)
            .Select(row => row[name])
            .DefaultIfEmpty(Cell.Empty)
            .ToList();
        namesArePlain = valued.Count(StandsOut) * 2 < valued.Count && !names.Cells.TrueForAll(StandsOut);
        if (Section.IsNamedBy(names.About) && !names.About.Has(Sense.Name))
        {
            reading.Section = reading.Section.Then(names.Heading);
        }
    }

    public static void Read(Table table, decimal scale, Reading reading)
    {
        if (reading.Options.Columns is null && table.Body.TrueForAll(Layout.IsTotal))
        {
            table.Body.ForEach(row => reading.Skip(row.Line, row.Text, Remark.IsATotal));
            return;
        }

        reading.Totals.StartTable();
        var reader = new TableReader(table with { Body = WithoutDittos(table.Body) }, scale, reading);
        for (var at = 0; at < table.Body.Count; at++)
        {
            reader.Read(at);
        }
    }

    private static bool StandsOut(Cell cell) =>
        cell.Is(Look.Bold | Look.Wide)
            || (cell.Text.Length > 4 && cell.Text.Any(char.IsUpper) && !cell.Text.Any(char.IsLower));

    private static List<Row> WithoutDittos(List<Row> rows)
    {
        static bool IsDitto(Cell cell) =>
            cell.Text is "\"" or "''" or "〃" or "”" or "“" or "″" or "„" or "-\"-" or "-//-"
                || (cell.Text.Length is > 1 and < 15
                    && Vocabulary.Of(cell.Text).Terms is [Sense.Ditto]
                    && !cell.Text.Any(char.IsDigit));

        var whole = new List<Row>();
        foreach (var row in rows)
        {
            whole.Add(whole is [.., var above] && row.Cells.Any(IsDitto)
                ? row with { Cells = [.. row.Cells.Select((cell, at) => IsDitto(cell) ? above[at] : cell)] }
                : row);
        }

        return whole;
    }

    private void Read(int at)
    {
        var row = table.Body[at];
        var label = row.Cells.FirstOrDefault(Column.IsWords) ?? Cell.Empty;
        if (WhyNotAnItem(row) is { } reason)
        {
            reading.Skip(row.Line, row.Text, reason);
        }
        else if (row[name].IsEmpty && Layout.IsTotal(row))
        {
            reading.Add(new Entry(row.Line, label.Text, figures.Of(row).Value));
        }
        else if (IsHeading(at, label))
        {
            reading.Heading(row.Line, label.Text.TrimEnd(':', ' '));
            room = "";
        }
        else if (row[name].Is(Look.Carried) && !figures.HasOwnValue(row))
        {
            reading.Annotate(NotesOf(row));
        }
        else
        {
            Add(row);
        }
    }

    private Remark? WhyNotAnItem(Row row) => row switch
    {
        _ when row.Cells.All(cell => !cell.Text.Any(char.IsLetterOrDigit)) && row.Text.Length > 2 => Remark.IsARule,
        { Filled: 1, Text: ['#', ' ', ..] or ['/', '/', ..] } => Remark.IsAComment,
        _ when row[name].Is(Look.Struck) || row[name].Text is ['~', '~', .., '~', '~'] => Remark.IsStruckOut,
        _ when Quantities.Parse(row[layout[Role.Quantity]?.At ?? -1]) == 0 => Remark.HasNone,
        _ => null,
    };

    private bool IsHeading(int at, Cell label)
    {
        var row = table.Body[at];
        if (label.IsEmpty || row.Cells.Count(Column.IsWords) > 1)
        {
            return false;
        }

        var gist = Vocabulary.Of(label.Text);
        var isMarked = label.Text.EndsWith(':') || (namesArePlain && StandsOut(label));
        if (Totals.IsTotal(gist) || figures.HasOwnValue(row))
        {
            return !Totals.IsTotal(gist) && (isMarked || Section.IsNamedBy(gist)) && figures.SumsRowsBelow(at);
        }

        var isBeforeNames = row[name].IsEmpty && (row[category] == label || row.Cells.Take(name).Contains(label));
        return at + 1 < table.Body.Count
            ? isBeforeNames || isMarked || (Section.IsNamedBy(gist) && (category < 0 || !gist.IsRoom))
            : isBeforeNames || label.Text.EndsWith(':');
    }

    private string NotesOf(Row row)
    {
        var cells = notes.Select(column => row[column.At]).Concat(row.Cells.Skip(layout.Columns.Count));
        return string.Join(
            ", ", cells.Where(cell => !cell.IsEmpty && !cell.Is(Look.Carried)).Select(cell => cell.Text));
    }

    private void Add(Row row)
    {
        var described = notes.Find(column => column.About.Has(Sense.Description))?.At ?? -1;
        var text = row[row[name].IsEmpty && figures.HasOwnValue(row) ? described : name].Text;
        if (text.Length == 0)
        {
            reading.Skip(row.Line, row.Text, Remark.HasNoName);
            return;
        }

        var marks = Marks.Of(row, kinds, owners, figures.Roughly(row));
        if (marks.IsFolder || marks.IsGone)
        {
            reading.Skip(row.Line, $"{text} · {row.Text}", marks.IsGone ? Remark.IsGone : Remark.IsAFolder);
            return;
        }

        if (marks is { Owner: { } owner, IsSeparate: false })
        {
            reading.Notices.Gather(Remark.HasAnOwner, text, owner);
        }

        if (row.Cells.Count == 1 && table.Header is { Filled: > 1 })
        {
            reading.Notices.Gather(Remark.OneColumnOnly, text);
        }

        room = row[category].IsEmpty && carriesRooms ? room : row[category].Text;
        var entry = figures.Complete(row, new Entry(row.Line, text) { Category = room, Notes = NotesOf(row) });
        reading.Add(
            entry with { IsDebt = entry.IsDebt || marks.IsDebt || layout.OfDebts, IsSeparate = marks.IsSeparate });
    }
}
