using NegotiationApp.Documents.Importing.Formats;
using NegotiationApp.Documents.Importing.Language;
using NegotiationApp.Documents.Importing.Notes;
using NegotiationApp.Documents.Importing.Tables;

namespace NegotiationApp.Documents.Importing;

/// <summary>
/// An import in progress. Readers of tables and of notes both report to it, so both treat totals, debts and limits
/// alike.
/// </summary>
internal sealed class Reading
{
    private readonly List<ImportedItem> items = [];
    private readonly List<SkippedLine> skipped = [];

    public Reading(ImportOptions options, Words words)
    {
        bool? answered = options.Answers.Contains(Answers.DecimalComma)
            ? true
            : options.Answers.Contains(Answers.DecimalPoint) ? false : null;
        Options = options with { DecimalComma = options.DecimalComma ?? answered };
        Words = words;
        Notices = new Notices(words);
        Totals = new Totals(Notices);
    }

    public ImportOptions Options { get; }

    public Words Words { get; }

    public Notices Notices { get; }

    public Totals Totals { get; }

    public Intake Intake { get; } = new();

    public CurrencyTally Currencies { get; } = new();

    /// <summary>Those of the first table.</summary>
    public IReadOnlyList<ImportedColumn> Columns { get; set; } = [];

    public IReadOnlyList<string> Sheets { get; set; } = [];

    public Section Section { get; set; } = new();

    public void Skip(int line, string text, Remark reason) =>
        skipped.Add(new SkippedLine(line, Words[reason], Cell.Shorten(text, 120)));

    public void Heading(int line, string text)
    {
        Section = Section.Then(text);
        Totals.StartSection();
        Skip(line, text, Remark.IsAHeading);
    }

    /// <summary>Adds to the note of the item before.</summary>
    public void Annotate(string note)
    {
        if (items.FindLastIndex(item => item.LoanOn is null) is >= 0 and var last && note.Length > 0)
        {
            items[last] = items[last] with
            {
                Notes = Cell.Shorten($"{items[last].Notes}; {note}".TrimStart(';', ' '), Limits.Note),
            };
        }
    }

    public void Add(Entry entry)
    {
        var name = Vocabulary.Of(entry.Name);
        if (Totals.Takes(entry.Line, name, entry.Value * entry.Quantity))
        {
            Section = Section.OfDebts && name.HeadsDebts ? new() : Section;
            Skip(entry.Line, entry.Name, Remark.IsATotal);
            return;
        }

        // With nothing but an amount owed, the line is itself the debt, unless it names what people borrow for.
        var isThing =
            name.Has(Sense.Home | Sense.Vehicle) && !name.Has(Sense.Debt) && !entry.IsDebt && !Section.OfDebts;
        entry = entry is { Value: null or 0, Loan: not (null or 0) } && !isThing
            ? entry with { Value = entry.Loan, Loan = null, Quantity = 1, IsDebt = true }
            : entry with
            {
                IsDebt = entry.IsDebt || Section.OfDebts || name is { IsDebt: true, Terms: [Sense.Net, ..] },
                IsSeparate = entry.IsSeparate || Section.IsSeparate,
            };
        PointOut(entry, name);
        Keep(entry with { Value = entry is { IsDebt: true, Value: > 0 } ? -entry.Value : entry.Value }, loanOn: null);
        if (entry is { Loan: { } loan and not 0, IsDebt: false, Value: not < 0 })
        {
            var owed = new Entry(
                entry.Line,
                Words.WithoutIsolates(Words[Remark.LoanOn.With(Cell.Shorten(entry.Name, Limits.ItemName - 30))]),
                -Math.Abs(loan));
            Keep(owed with { Category = entry.Category }, loanOn: items.Count - 1);
        }
    }

    public Result<ImportedList> Finish()
    {
        if (items.Count == 0)
        {
            return skipped is [.., var last]
                ? Refusal.Invalid(Why.NoItemsFound, last.Line, last.Reason)
                : Refusal.Invalid(Why.EmptyList);
        }

        TieLoansByName();
        var warnings = Notices.ToWarnings();
        if (Currencies.AreMixed)
        {
            warnings.Insert(0, Words[Remark.MixedCurrencies.With(string.Join(", ", Currencies.Signs))]);
        }

        return new ImportedList(items, skipped, warnings, Columns, Sheets, Currencies.Code)
        {
            Question = Notices.Question,
            StatedTotal = Totals.Stated(),
        };
    }

    private void PointOut(Entry entry, Gist name)
    {
        var aside = entry.Name.IndexOfAny(['(', '[', ',', '–', '-']) is > 0 and var from ? entry.Name[from..] : "";
        Remark? remark = entry switch
        {
            { IsSeparate: true } => Remark.KeptApart,
            { IsDebt: true, Value: > 0 } => Remark.ReadAsDebts,
            { Value: > 0 } when name.Has(Sense.Debt | Sense.Lender) && !name.Has(Sense.Receivable) => Remark.MayBeADebt,
            _ when name.Terms is [var first, ..] && (first == Sense.Total || name.Terms[^1] == Sense.Total) =>
                Remark.MayBeATotal,
            _ when $"{aside} {entry.Notes}" is { Length: > 1 } note
                && Vocabulary.Of(note).Has(Sense.Gone | Sense.Separate) => Remark.MayBeGone,
            _ => null,
        };
        if (remark is not null)
        {
            Notices.Gather(remark.Value, entry.Name);
        }
    }

    private void Keep(Entry entry, int? loanOn)
    {
        Unreadable.If(items.Count == ListImporter.MostRows, ListImporter.TooManyRows);
        var (category, notes) = (Typed.OrNull(entry.Category) ?? Section.Room, entry.Notes ?? "");
        if (entry.Name.Length > Limits.ItemName || notes.Length > Limits.Note || category?.Length > Limits.Category)
        {
            Notices.Gather(Remark.Shortened, entry.Line);
            notes = entry.Name.Length > Limits.ItemName ? $"{entry.Name} {notes}".Trim() : notes;
        }

        Totals.Count(entry.Value ?? 0, entry.Quantity);
        items.Add(new ImportedItem(
            entry.Line,
            Cell.Shorten(entry.Name, Limits.ItemName),
            entry.Value,
            entry.Quantity,
            category is null ? null : Cell.Shorten(category, Limits.Category),
            Typed.OrNull(Cell.Shorten(notes, Limits.Note)))
        {
            Place = entry.Value < 0 || entry.IsDebt || entry.IsSeparate ? Place.Apart : Place.Divide,
            LoanOn = loanOn,
            LooksLikeMoney = loanOn is null && (entry.Value < 0 || MoneyWords.LooksLikeMoney(entry.Name)),
        });
    }

    private void TieLoansByName()
    {
        var things = items
            .Index()
            .Where(each => each.Item is { Value: not < 0, LooksLikeMoney: false })
            .Select(each => Tuple.Create(each.Index, each.Item.Name));
        var securityOf = MoneyWords.Securities(things, thing => thing.Item2);
        for (var at = 0; at < items.Count; at++)
        {
            if (items[at] is { Value: < 0, LoanOn: null } debt && securityOf(debt.Name) is (var thing, _))
            {
                items[at] = debt with { LoanOn = thing, LooksLikeMoney = false };
            }
        }
    }
}
