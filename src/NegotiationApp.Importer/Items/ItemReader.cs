using NegotiationApp.Importer.Entries;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;

namespace NegotiationApp.Importer.Items;

/// <summary>
/// The third stage: from entries to items. Lines of tables and of notes are treated alike here, as to headings, totals,
/// debts and limits.
/// </summary>
internal sealed class ItemReader
{
    private const int MostLinesToTry = 500;
    private const int MostSectionsToTry = 6;

    private readonly List<ImportedItem> items = [];
    private readonly List<Line> itemLines = [];
    private readonly List<SkippedLine> skipped = [];
    private readonly Notices notices;
    private readonly Doubts doubts;
    private readonly TotalLines totals;
    private readonly Func<Line, Section, bool> isOwed;
    private Section section = new();

    // The position of the thing that a "Less…" line would be taken off.
    private int? lastThing;

    private ItemReader(Listing listing, List<List<Line>> lines, Notices notices, Func<Line, Section, bool> isOwed)
    {
        (this.notices, this.isOwed, doubts) = (notices, isOwed, new Doubts(notices));
        totals = new TotalLines(notices, doubts, lines.Sum(block => block.Count));
        foreach (var (block, ofBlock) in listing.Blocks.Zip(lines))
        {
            section = block.Opens ?? section;
            totals.StartTable();
            Parents.AsHeadings(BareLines.Sorted(ofBlock, doubts), doubts).ForEach(Read);
        }

        doubts.AboutSizes(itemLines);
    }

    private Words Words => notices.Words;

    public static Result<ImportedList> Read(Listing listing, ImportOptions options, Notices notices)
    {
        var lines = ForeignAmounts.Settled(Line.Of(listing, options), options, notices)
            .ConvertAll(block => FiguresInNames.Settled(block, options, notices));

        // Neither a name nor an unknown heading makes a debt, unless the list's own totals come out only that way.

        ItemReader Trying(Func<Line, Section, bool> isOwed) => new(listing, lines, new Notices(notices.Words), isOwed);
        Func<Line, Section, bool> asRead = (_, _) => false;
        var first = lines.Sum(block => block.Count) <= MostLinesToTry ? Trying(asRead) : null;
        var sections =
            first?.items.Select(item => item.Category).OfType<string>().Distinct().Skip(1).TakeLast(MostSectionsToTry);
        var guesses = sections?
            .Select(heading => (Func<Line, Section, bool>)((_, section) => section.Room == heading))
            .Prepend((line, _) => line.MayBeOwed);
        var best = guesses?.FirstOrDefault(guess => Trying(guess).totals.Confirmed > first!.totals.Confirmed);
        return new ItemReader(listing, lines, notices, best ?? asRead).Finish(listing);
    }

    private void Read(Line line)
    {
        if (line.Entry.IsHeading)
        {
            section = section.Then(line.Entry.Name, line.Entry.Indent);
            totals.StartSection();
            lastThing = null;
        }

        if ((line.IsOpen || line.Mark == LineMark.Total) && totals.Takes(line))
        {
            section = section.OfDebts && line.Name.HeadsDebts ? new() : section;
            lastThing = null;
            Skip(line, ImportCode.IsATotal);
        }
        else if (line.Entry.NotAnItem is { } reason)
        {
            doubts.AboutSkipped(line);
            Skip(line, reason);
        }
        else
        {
            Add(line, Understood(line));
        }
    }

    private void Skip(Line line, ImportCode reason) => skipped.Add(
        new SkippedLine(line.Entry.Line, Words[reason], (line.Entry.Text ?? line.Entry.Name).Shorten(120)) { Key = line.Key });

    private Entry Understood(Line line)
    {
        var (entry, name) = (line.Entry, line.Name);
        if (line.Mark is LineMark.Item or LineMark.Unvalued or LineMark.Money or LineMark.Pension)
        {
            return entry with { IsSeparate = entry.IsSeparate || section.IsSeparate };
        }

        // With nothing but an amount owed, the line is itself the debt, unless it names what people borrow for.
        var isDebt = entry.IsDebt || section.OfDebts;
        var isThing = name.Has(Sense.Home | Sense.Vehicle) && !name.Has(Sense.Debt) && !isDebt;
        return entry is { Value: null or 0, Loan: not (null or 0) } && !isThing
            ? entry with { Value = entry.Loan, Loan = null, Quantity = 1, IsDebt = true }
            : entry with
            {
                IsDebt = isDebt || (name.IsDeduction && entry.Value is not null) || isOwed(line, section),
                IsSeparate = entry.IsSeparate || section.IsSeparate,
            };
    }

    private void Add(Line line, Entry entry)
    {
        PointOut(entry);
        doubts.About(line, entry);
        var signed = entry with { Value = entry is { IsDebt: true, Value: > 0 } ? -entry.Value : entry.Value };
        Keep(signed, line.Key, loanOn: signed.Value < 0 && IsTakenOffLastThing(line.Name) ? lastThing : null);
        itemLines.Add(line with { Entry = signed });
        lastThing = line.Name.IsDeduction ? lastThing
            : items[^1] is { Value: >= 0, LooksLikeMoney: false } ? items.Count - 1
            : null;
        if (entry is { Loan: { } loan and not 0, IsDebt: false, Value: not < 0 })
        {
            var name = Words.WithoutDirectionMarks(Words[ImportCode.LoanOn.With(entry.Name.Shorten(Limits.ItemName - 30))]);
            Keep(new Entry(entry.Line, name, -Math.Abs(loan)) { Category = entry.Category }, null, items.Count - 1);
        }
    }

    // "Less mortgage" after a house is a loan on the house. "Less funeral costs" after the last chair is no loan on the
    // chair.
    private bool IsTakenOffLastThing(Gist name) => name.IsDeduction
        && lastThing is { } thing
        && (name.Has(Sense.Secured | Sense.Owing) || Vocabulary.Of(items[thing].Name).Has(Sense.Home | Sense.Vehicle));

    private Result<ImportedList> Finish(Listing listing)
    {
        if (items.Count == 0)
        {
            return skipped is [.., var last]
                ? Refusal.Invalid(RefusalCode.NoItemsFound, last.Line, last.Reason)
                : Refusal.Invalid(RefusalCode.EmptyList);
        }

        TieLoansByName();
        var warnings = notices.ToWarnings();
        var currencies = new CurrencyTally(listing.Blocks.SelectMany(block => block.Signs));
        if (currencies.AreMixed)
        {
            warnings.Insert(0, Words[ImportCode.MixedCurrencies.With(string.Join(", ", currencies.Signs))]);
        }

        var columns = listing.Blocks.Select(block => block.Columns).FirstOrDefault(each => each.Count > 0, []);
        return new ImportedList(items, skipped, warnings, columns, listing.Sheets, currencies.Code)
        {
            Question = notices.Question,
            StatedTotal = totals.Stated(),
        };
    }

    private void PointOut(Entry entry)
    {
        var aside = entry.Name.IndexOfAny(['(', '[', ',', '–', '-']) is > 0 and var from ? entry.Name[from..] : "";
        ImportCode? remark = entry switch
        {
            { IsSeparate: true } => ImportCode.KeptApart,
            { IsDebt: true, Value: > 0 } => ImportCode.ReadAsDebts,
            _ when $"{aside} {entry.Notes}" is { Length: > 1 } note
                && Vocabulary.Of(note).Has(Sense.Gone | Sense.Separate) => ImportCode.MayBeGone,
            _ => null,
        };
        if (remark is not null)
        {
            notices.Gather(remark.Value, entry.Name);
        }
    }

    private void Keep(Entry entry, string? key, int? loanOn)
    {
        Unreadable.If(items.Count == ImportLimits.MostRows, ImportLimits.TooManyRows);
        var (category, notes) = (TextChecks.OrNull(entry.Category) ?? section.Room, entry.Notes ?? "");
        if (entry.Name.Length > Limits.ItemName || notes.Length > Limits.Note || category?.Length > Limits.Category)
        {
            notices.Gather(ImportCode.Shortened, entry.Line);
            notes = entry.Name.Length > Limits.ItemName ? $"{entry.Name} {notes}".Trim() : notes;
        }

        totals.Count(entry.Value ?? 0, entry.Quantity);
        var isMoney = entry is { IsMoney: true, IsDebt: false, IsSeparate: false, Value: >= 0, Quantity: 1, Loan: null };
        items.Add(new ImportedItem(
            entry.Line,
            entry.Name.Shorten(Limits.ItemName),
            entry.Value,
            entry.Quantity,
            category is null ? null : category.Shorten(Limits.Category),
            TextChecks.OrNull(notes.Shorten(Limits.Note)))
        {
            Place = entry.Value < 0 || entry.IsDebt || entry.IsSeparate ? Place.Apart : Place.Divide,
            Key = key,
            LoanOn = loanOn,
            LooksLikeMoney = loanOn is null && (entry.Value < 0 || entry.IsMoney || MoneyWords.LooksLikeMoney(entry.Name)),
            Money = isMoney,
            Pension = isMoney && entry.IsPension,
            Source = (entry.Source ?? entry.Text)?.Shorten(Limits.ItemName),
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
