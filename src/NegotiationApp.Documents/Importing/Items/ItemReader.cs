using NegotiationApp.Documents.Importing.Entries;
using NegotiationApp.Documents.Importing.Feedback;
using NegotiationApp.Documents.Importing.Language;

namespace NegotiationApp.Documents.Importing.Items;

/// <summary>
/// The third stage: from entries to items. Lines of tables and of notes are treated alike here, as to headings, totals,
/// debts and limits.
/// </summary>
internal sealed class ItemReader(Notices notices)
{
    private readonly List<ImportedItem> items = [];
    private readonly List<SkippedLine> skipped = [];
    private readonly Totals totals = new(notices);
    private Section section = new();

    private Words Words => notices.Words;

    public static Result<ImportedList> Read(Listing listing, Notices notices)
    {
        var reader = new ItemReader(notices);
        foreach (var block in listing.Blocks)
        {
            reader.Read(block);
        }

        return reader.Finish(listing);
    }

    private void Read(Block block)
    {
        section = block.Opens ?? section;
        totals.StartTable();
        foreach (var entry in block.Entries)
        {
            if (entry.IsHeading)
            {
                section = section.Then(entry.Name);
                totals.StartSection();
            }

            if (entry.NotAnItem is { } reason)
            {
                Skip(entry.Line, entry.Text ?? entry.Name, reason);
            }
            else
            {
                Add(entry);
            }
        }
    }

    private void Skip(int line, string text, Remark reason) =>
        skipped.Add(new SkippedLine(line, Words[reason], text.Shorten(120)));

    private void Add(Entry entry)
    {
        var name = Vocabulary.Of(entry.Name);
        if (totals.Takes(entry.Line, name, entry.Value * entry.Quantity))
        {
            section = section.OfDebts && name.HeadsDebts ? new() : section;
            Skip(entry.Line, entry.Name, Remark.IsATotal);
            return;
        }

        // With nothing but an amount owed, the line is itself the debt, unless it names what people borrow for.
        var isThing =
            name.Has(Sense.Home | Sense.Vehicle) && !name.Has(Sense.Debt) && !entry.IsDebt && !section.OfDebts;
        entry = entry is { Value: null or 0, Loan: not (null or 0) } && !isThing
            ? entry with { Value = entry.Loan, Loan = null, Quantity = 1, IsDebt = true }
            : entry with
            {
                IsDebt = entry.IsDebt || section.OfDebts || name is { IsDebt: true, Terms: [Sense.Net, ..] },
                IsSeparate = entry.IsSeparate || section.IsSeparate,
            };
        PointOut(entry, name);
        Keep(entry with { Value = entry is { IsDebt: true, Value: > 0 } ? -entry.Value : entry.Value }, loanOn: null);
        if (entry is { Loan: { } loan and not 0, IsDebt: false, Value: not < 0 })
        {
            var owed = new Entry(
                entry.Line,
                Words.WithoutIsolates(Words[Remark.LoanOn.With(entry.Name.Shorten(Limits.ItemName - 30))]),
                -Math.Abs(loan));
            Keep(owed with { Category = entry.Category }, loanOn: items.Count - 1);
        }
    }

    private Result<ImportedList> Finish(Listing listing)
    {
        if (items.Count == 0)
        {
            return skipped is [.., var last]
                ? Refusal.Invalid(Why.NoItemsFound, last.Line, last.Reason)
                : Refusal.Invalid(Why.EmptyList);
        }

        TieLoansByName();
        var warnings = notices.ToWarnings();
        var currencies = new CurrencyTally(listing.Blocks.SelectMany(block => block.Signs));
        if (currencies.AreMixed)
        {
            warnings.Insert(0, Words[Remark.MixedCurrencies.With(string.Join(", ", currencies.Signs))]);
        }

        var columns = listing.Blocks.Select(block => block.Columns).FirstOrDefault(each => each.Count > 0, []);
        return new ImportedList(items, skipped, warnings, columns, listing.Sheets, currencies.Code)
        {
            Question = notices.Question,
            StatedTotal = totals.Stated(),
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
            notices.Gather(remark.Value, entry.Name);
        }
    }

    private void Keep(Entry entry, int? loanOn)
    {
        Unreadable.If(items.Count == ImportLimits.MostRows, ImportLimits.TooManyRows);
        var (category, notes) = (Typed.OrNull(entry.Category) ?? section.Room, entry.Notes ?? "");
        if (entry.Name.Length > Limits.ItemName || notes.Length > Limits.Note || category?.Length > Limits.Category)
        {
            notices.Gather(Remark.Shortened, entry.Line);
            notes = entry.Name.Length > Limits.ItemName ? $"{entry.Name} {notes}".Trim() : notes;
        }

        totals.Count(entry.Value ?? 0, entry.Quantity);
        items.Add(new ImportedItem(
            entry.Line,
            entry.Name.Shorten(Limits.ItemName),
            entry.Value,
            entry.Quantity,
            category is null ? null : category.Shorten(Limits.Category),
            Typed.OrNull(notes.Shorten(Limits.Note)))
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
