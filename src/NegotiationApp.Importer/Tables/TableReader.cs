using NegotiationApp.Importer.Entries;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Tables;

/// <summary>Turns the rows of a table into items.</summary>
internal sealed class TableReader
{
    private readonly Table table;
    private readonly Layout layout;
    private readonly Notices notices;
    private readonly Figures figures;
    private readonly HashSet<Row> earlier;
    private readonly int name;
    private readonly int category;
    private readonly List<Column> notes;
    private readonly List<Column> kinds;
    private readonly List<Column> owners;
    private readonly bool carriesRooms;
    private readonly bool namesArePlain;
    private readonly List<Entry> entries = [];
    private string room = "";

    private TableReader(Table table, ImportOptions options, Notices notices)
    {
        (this.table, this.notices, layout) = (table, notices, Layout.Of(table, options, notices));
        var names = layout[Role.Name] ?? throw new Unreadable(Refusal.Invalid(RefusalCode.NoNameColumn));
        (name, category) = (names.At, layout[Role.Category]?.At ?? -1);
        (notes, owners) = ([.. layout.All(Role.Notes)], [.. layout.All(Role.Owner)]);
        owners.AddRange(
            layout.All(Role.Estimate).Any(column => column.About.Is(Sense.Joint)) ? layout.All(Role.Estimate) : []);
        kinds = [.. layout.All(Role.Kind).Where(column => column != layout.DebitMarks), .. layout.All(Role.Category)];
        figures = new Figures(table, layout, options, notices);
        earlier = BalanceHistory.EarlierRows(table, layout, options, notices);

        // A room that is named once, on its first row, holds for the rows below.
        carriesRooms = layout[Role.Category] is { Repeats: false, Cells.Count: > 0 } rooms
            && (rooms.About.Has(Sense.Room) || rooms.Cells.Count * 2 <= names.Cells.Count)
            && table.Body.Find(row => row.Filled > 1)?[category].IsEmpty is false;
        var valued = table.Body
            .Take(Sheet.SampleRows)
            .Where(figures.HasOwnValue)
            .Select(row => row[name])
            .DefaultIfEmpty(Cell.Empty)
            .ToList();
        namesArePlain = valued.Count(StandsOut) * 2 < valued.Count && !names.Cells.TrueForAll(StandsOut);
    }

    public static Block Read(Table table, ImportOptions options, Notices notices)
    {
        if (options.Columns is null && table.Body.TrueForAll(Layout.IsTotal))
        {
            return new Block(table.Body.ConvertAll(row => Entry.Skipped(row.Line, row.Text, ImportCode.IsATotal)));
        }

        var reader = new TableReader(table with { Body = WithoutDittos(table.Body) }, options, notices);
        for (var at = 0; at < table.Body.Count; at++)
        {
            reader.Read(at);
        }

        var names = reader.layout[Role.Name]!;
        return new Block(reader.entries)
        {
            Opens = names.About.NamesSection && !names.About.Has(Sense.Name) ? table.Section.Then(names.Heading) : null,
            Columns = reader.layout.Shown,
            Signs = reader.figures.Signs,
            Explained = reader.Explained(),
        };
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

    // The header, and the columns that are weighed, or that a warning names as not read.
    private IEnumerable<string> Explained()
    {
        var shown = new[] { Role.Name, Role.Notes, Role.Value, Role.LineTotal }.SelectMany(layout.All);
        var others = layout.Columns.Except(shown).ToList();
        return table.Body.SelectMany(row => others.Select(column => row[column.At].Text)).Append(table.Header?.Text ?? "");
    }

    private void Read(int at)
    {
        var row = table.Body[at];
        var label = row.Cells.FirstOrDefault(Column.IsWords) ?? Cell.Empty;
        if (WhyNotAnItem(row) is { } reason)
        {
            Skip(row, reason);
        }
        else if (row[name].IsEmpty && (Layout.IsTotal(row) || Vocabulary.Of(label.Text).IsSummary))
        {
            entries.Add(new Entry(row.Line, label.Text, figures.Of(row).Value));
        }
        else if (IsHeading(at, label))
        {
            entries.Add(Entry.Heading(row.Line, label.Text) with { Indent = IndentOf(label) });
            room = "";
        }
        else if (row[name].Is(Look.Carried) && !figures.HasOwnValue(row))
        {
            Annotate(NotesOf(row));
        }
        else
        {
            Add(row);
        }
    }

    // It keeps its name and value, in case a person says that it is an item after all.
    private void Skip(Row row, ImportCode reason) => entries.Add(
        new Entry(row.Line, row[name].IsEmpty ? row.Text : row[name].Text, figures.Roughly(row))
        {
            NotAnItem = reason,
            Text = row.Text,
        });

    // "Assets:Bank:Checking" is two deep.
    private static int IndentOf(Cell name) =>
        name.Indent + name.Text.Zip(name.Text.Skip(1)).Count(pair => pair.First == ':' && char.IsLetter(pair.Second));

    private bool IsMarked(Cell label) => label.Text.EndsWith(':') || (namesArePlain && StandsOut(label));

    private ImportCode? WhyNotAnItem(Row row) => row switch
    {
        _ when row.Cells.All(cell => !cell.Text.Any(char.IsLetterOrDigit)) && row.Text.Length > 2 => ImportCode.IsARule,
        { Filled: 1, Text: ['#', ' ', ..] or ['/', '/', ..] } => ImportCode.IsAComment,
        _ when row[name].Is(Look.Struck) || row[name].Text is ['~', '~', .., '~', '~'] => ImportCode.IsStruckOut,
        _ when !figures.HasOwnValue(row) && row.Cells.Any(cell => Chatter.IsPageMark(cell.Text)) =>
            ImportCode.IsAPageMark,
        _ when table.Above.Exists(title => title.Text == row.Text) && !figures.HasOwnValue(row) =>
            ImportCode.IsAPageMark,
        { Filled: 1 } when Chatter.IsNeverAThing(row.Text) || Chatter.IsTalk(row.Text) => ImportCode.IsProse,
        _ when (row[layout[Role.Quantity]?.At ?? -1]).Count == 0 => ImportCode.HasNone,
        _ => earlier.Contains(row) ? ImportCode.IsAnEarlierFigure : null,
    };

    private bool IsHeading(int at, Cell label)
    {
        var row = table.Body[at];
        if (label.IsEmpty || row.Cells.Count(Column.IsWords) > 1)
        {
            return false;
        }

        var gist = Vocabulary.Of(label.Text);
        if (gist.IsTotal || figures.HasOwnValue(row))
        {
            return false;
        }

        var isBeforeNames = row[name].IsEmpty && (row[category] == label || row.Cells.Take(name).Contains(label));
        return table.Body.ElementAtOrDefault(at + 1) is { } next
            ? isBeforeNames
                || IsMarked(label)
                || (gist.NamesDebts && figures.HasOwnValue(next) && !NamesARoom(next))
                || (gist.NamesSection && (category < 0 || !gist.IsRoom) && !NamesARoom(next))
                || (next[name].Indent > label.Indent + 1 && figures.HasOwnValue(next))
            : isBeforeNames || label.Text.EndsWith(':');
    }

    // What stands in a room is a thing, whatever the line above it says.
    private bool NamesARoom(Row row) => Vocabulary.Of(row[category].Text).IsRoom;

    private string NotesOf(Row row)
    {
        var cells = notes.Select(column => row[column.At]).Concat(row.Cells.Skip(layout.Columns.Count));
        return string.Join(
            ", ", cells.Where(cell => !cell.IsEmpty && !cell.Is(Look.Carried)).Select(cell => cell.Text));
    }

    /// <summary>Adds to the note of the item before.</summary>
    private void Annotate(string note)
    {
        if (entries.FindLastIndex(entry => entry.NotAnItem is null) is >= 0 and var last && note.Length > 0)
        {
            var whole = $"{entries[last].Notes}; {note}".TrimStart(';', ' ');
            entries[last] = entries[last] with { Notes = whole.Shorten(Limits.Note) };
        }
    }

    private void Add(Row row)
    {
        var described = notes.Find(column => column.About.Has(Sense.Description))?.At ?? -1;
        var text = row[row[name].IsEmpty && figures.HasOwnValue(row) ? described : name].Text;
        if (text.Length == 0)
        {
            Skip(row, ImportCode.HasNoName);
            return;
        }

        var marks = Marks.Of(row, kinds, owners, figures.Roughly(row));
        if (marks.IsFolder || marks.IsGone)
        {
            Skip(row, marks.IsGone ? ImportCode.IsGone : ImportCode.IsAFolder);
            return;
        }

        if (marks is { Owner: { } owner, IsSeparate: false })
        {
            notices.Gather(ImportCode.HasAnOwner, text, owner);
        }

        if (row.Cells.Count == 1 && table.Header is { Filled: > 1 })
        {
            notices.Gather(ImportCode.OneColumnOnly, text);
        }

        room = row[category].IsEmpty && carriesRooms ? room : row[category].Text;
        var entry = figures.Complete(row, new Entry(row.Line, text) { Category = room, Notes = NotesOf(row) });
        entries.Add(entry with
        {
            Source = row.Text,
            IsDebt = entry.IsDebt || marks.IsDebt || layout.OfDebts || Postings.MarksADebit(row[layout.DebitMarks?.At ?? -1].Text),
            IsMoney = marks.IsMoney,
            IsPension = marks.IsPension,
            IsSeparate = marks.IsSeparate,
            Indent = IndentOf(row[name]),
            StandsOut = IsMarked(row[name]),
            IsBare = row.Cells.Count(cell => !cell.IsEmpty && !cell.Is(Look.Carried)) == 1,
        });
    }
}
