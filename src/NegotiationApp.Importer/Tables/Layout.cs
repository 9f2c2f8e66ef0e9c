using NegotiationApp.Importer.Entries;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Tables;

/// <summary>
/// What each column of a table holds. Every role goes to the open column with the best evidence for it.
/// </summary>
internal sealed class Layout
{
    private const double CloseRival = 0.7;

    private readonly Role?[] roles;

    private Layout(Table table, ImportOptions options, Words words)
    {
        var lines = table.Body.Take(Sheet.SampleRows).Where(row => !IsTotal(row)).ToList();
        var sample = lines.Exists(row => row.Filled > 1) ? lines.FindAll(row => row.Filled > 1) : lines;
        var width = table.Header?.Cells.Count is { } headed && options.Columns is null
            ? Math.Max(headed, 1)
            : table.Body.Max(row => row.Cells.Count);
        Columns = [.. Enumerable
            .Range(0, width)
            .Select(at => new Column(at, table.Header?[at].Text ?? "", sample, words))];
        roles = [.. Columns.Select(column =>
            options.Columns?.ElementAtOrDefault(column.At) ?? options.RoleAnswered(column.Label))];
    }

    public List<Column> Columns { get; }

    /// <summary>The table's own headings say that all of it is owed.</summary>
    public bool OfDebts { get; set; }

    /// <summary>The column that marks each balance as a debit or a credit.</summary>
    public Column? DebitMarks { get; private set; }

    public IEnumerable<Column> Open => Columns.Where(column => roles[column.At] is null);

    public List<ImportedColumn> Shown => Columns.ConvertAll(column => new ImportedColumn(
        column.Label, column.Cells.FirstOrDefault(Cell.Empty).Text.Shorten(40), roles[column.At] ?? Role.Ignore));

    public Column? this[Role role] => All(role).FirstOrDefault();

    public static Layout Of(Table table, ImportOptions options, Notices notices)
    {
        var layout = new Layout(table, options, notices.Words);
        if (options.Columns is null)
        {
            layout.ChooseName(notices);
            layout.OfDebts = layout[Role.Name]?.About is { } name
                && name.Has(Sense.Debt | Sense.Debts | Sense.Lender)
                && !name.Has(Sense.Assets | Sense.Receivable);
            new ValueColumns(layout, table, notices).Choose();
            layout.ChooseTheRest();
            layout.Report(notices);
        }

        return layout;
    }

    public static bool IsTotal(Row row) =>
        row.Cells.FirstOrDefault(cell => cell is { IsEmpty: false, IsNumber: false }) is { } label
            && Vocabulary.Of(label.Text).IsTotal;

    public IEnumerable<Column> All(Role role) => Columns.Where(column => roles[column.At] == role);

    /// <summary>Does nothing if another column has the role already.</summary>
    public void Give(Role role, Column? column)
    {
        if (column is not null && this[role] is null)
        {
            roles[column.At] = role;
        }
    }

    public void GiveAll(Role role, IEnumerable<Column> columns) =>
        columns.ToList().ForEach(column => roles[column.At] = role);

    private void ChooseName(Notices notices)
    {
        if (this[Role.Name] is not null
            || Open.Where(column => column.AsName > 0).MaxBy(column => column.AsName) is not { } best)
        {
            return;
        }

        Give(Role.Name, best);
        var rivals =
            Open.Where(column => column.Heading.Length > 0 && column.AsName > best.AsName * CloseRival).ToList();
        if (!best.IsNamed && !best.About.Has(Sense.Account | Sense.Assets) && rivals.Count > 0)
        {
            notices.Ask(
                ImportCode.AskWhichName.With(),
                ImportCode.ReadAsNames.With(best.Label),
                [.. rivals.Prepend(best).Take(4).Select(column => column.As(Role.Name, column.Label))]);
        }
        else if (best.IsRooms && best.Heading.Length > 0)
        {
            notices.Warn(ImportCode.ReadAsNames, best.Label);
        }
    }

    private void ChooseTheRest()
    {
        IEnumerable<Column> Saying(Sense sense, Sense unless = Sense.None) =>
            Open.Where(column => column.Cells.Count > 0 && column.About.Has(sense) && !column.About.Has(unless));

        DebitMarks = Open.FirstOrDefault(column => column.IsDebitOrCredit);
        Give(Role.Kind, DebitMarks);
        GiveAll(Role.Owner, Saying(Sense.Owner | Sense.Separate, unless: Sense.Time | Sense.Id));
        GiveAll(
            Role.Owner,
            Saying(Sense.Party | Sense.Joint, unless: Sense.Money | Sense.Notes | Sense.Name).Where(column =>
                column.About.IsPlain));
        GiveAll(Role.Owner, Saying(Sense.Joint).Where(column => column.Cells.TrueForAll(Column.IsTick)));
        GiveAll(Role.Kind, Open.Where(column => column.IsAssetOrDebt));
        GiveAll(Role.Kind, Saying(Sense.Gone, unless: Sense.Count | Sense.Worth).Where(column => !column.IsFull));
        Give(Role.Currency, Saying(Sense.Currency).FirstOrDefault());
        const Sense notAPlace = Sense.Money | Sense.Time | Sense.Aside | Sense.Id | Sense.Notes;
        Give(Role.Category, Saying(Sense.Room, notAPlace).Concat(Saying(Sense.Group, notAPlace)).FirstOrDefault());
        GiveAll(
            Role.Kind,
            Saying(Sense.Kind | Sense.Group | Sense.Debt, Sense.Lender | notAPlace).Where(column => !column.IsNumbers));
        GiveAll(Role.Notes, Saying(Sense.Notes, unless: Sense.Gone));
        GiveAll(
            Role.Notes,
            Saying(Sense.Description | Sense.Name, unless: Sense.Gone | Sense.Aside | Sense.Time)
                .Where(column => column.Cells.Exists(Column.IsWords))
                .Take(1));

        var texts = Open.Where(column => column.IsUnknown && column.Cells.Exists(Column.IsWords)).ToList();
        var isGuessing = this[Role.Name] is { IsUnknown: true };
        Give(Role.Category, texts.Find(column => column.IsRooms)
            ?? (isGuessing ? texts.Find(column => column.Repeats) : null));
        Give(Role.Notes, isGuessing ? texts.Find(column => roles[column.At] is null) : null);
    }

    private void Report(Notices notices)
    {
        var guessed = Columns.FindAll(column =>
            column.IsUnknown && column.AsValue == 0 && roles[column.At] is not (null or Role.Ignore));
        if (guessed.Count > 2)
        {
            var guesses = guessed.Select(column => ImportCode.Marked.With(column.Label, roles[column.At]));
            notices.Warn(ImportCode.ColumnsGuessed, new Series([.. guesses]));
        }

        if (this[Role.Name] is { IsNumbers: true } names)
        {
            notices.Warn(ImportCode.NamesAreNumbers, names.Label);
        }

        var unread = Open
            .Where(column => column.Cells.Count > 0 && !column.CountsRows)
            .Select(column => column.Label)
            .ToList();
        if (unread.Count > 0)
        {
            notices.Warn(
                unread.Count == 1
                    ? ImportCode.ColumnsNotRead
                    : ImportCode.SeveralColumnsNotRead, Notices.Quoted(unread));
        }
    }
}
