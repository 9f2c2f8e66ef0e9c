using NegotiationApp.Importer.Entries;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Notes;

/// <summary>
/// Reads a list as typed on a phone: one item a line, with bullets, tick boxes, room headings and prices.
/// </summary>
internal sealed partial class NoteReader
{
    private const string SmallNumbers = "numbers";
    private const string CountedInWords = "counted";
    private const int LargestCount = 24;

    private readonly ImportOptions options;
    private readonly Notices notices;
    private readonly List<NoteLine> lines;
    private readonly Surroundings surroundings;
    private readonly Notation notation;
    private readonly bool mostlyBulleted;
    private readonly string? usualBullet;
    private readonly bool mostlyLower;
    private readonly bool smallNumbersCount;

    private NoteReader(List<NoteLine> lines, ImportOptions options, Notices notices)
    {
        (this.lines, this.options, this.notices) = (lines, options, notices);
        surroundings = new Surroundings(lines);
        var listed = lines.Where((_, at) => surroundings[at] is null).ToList();
        var amounts = listed
            .SelectMany(line =>
                new[] { line.Price?.Amount, line.Loan }.OfType<Amount>().Select(amount => (line.Number, amount)))
            .ToList();
        notation = new Notation(amounts, null, options, notices);
        mostlyBulleted = listed.Count(line => line.HasBullet) * 2 >= listed.Count;
        usualBullet = listed.Where(line => line.Price is not null).CountBy(line => Bullets.KindOf(line.Text))
            .DefaultIfEmpty().MaxBy(kind => kind.Value).Key;
        mostlyLower = lines.Count(line => line.Name.Any(char.IsLower)) * 2 > lines.Count;
        smallNumbersCount = DecideOnSmallNumbers(listed);
    }

    /// <summary>Each row has one cell with something in it.</summary>
    public static Block Read(List<Row> rows, ImportOptions options, Notices notices, bool hasHeadings = true)
    {
        var lines = SpacedFigures.Settled([.. NoteLines.Of(rows).Take(2 * ImportLimits.MostRows)], options, notices);
        var reader = new NoteReader(lines, options, notices);
        Unreadable.If(reader.lines.Count == 2 * ImportLimits.MostRows, ImportLimits.TooManyRows);
        return new Block([.. reader.Entries(hasHeadings)]) { Signs = reader.notation.Signs };
    }

    private static bool IsSmall(NoteLine line) =>
        line is { Count: null, Price: { Amount.IsBare: true, Label: Sense.None } price }
            && price.Amount.Resolve(null) is > 0 and <= LargestCount;

    private IEnumerable<Entry> Entries(bool hasHeadings)
    {
        foreach (var (at, line) in lines.Index())
        {
            if (WhyNotAnItem(at) is { } reason)
            {
                var value = line.Price?.Amount.Resolve(null);
                yield return new Entry(line.Number, line.Name, value)
                {
                    NotAnItem = reason,
                    Text = line.Text,
                    IsInDoubt = reason == ImportCode.IsATitle && surroundings.TitlesMayBeThings,
                };
            }
            else if (line.IsHeading || (hasHeadings && IsUnmarkedHeading(at)))
            {
                yield return Entry.Heading(line.Number, line.Name) with { Indent = line.Indent };
            }
            else if (!IsLoanOfLineAbove(at))
            {
                yield return EntryOf(
                    IsLoanOfLineAbove(at + 1) ? line with { Loan = lines[at + 1].Price!.Amount } : line);
            }
        }
    }

    // "Chairs - 6" is a count if no price on the list is written that way.
    private bool DecideOnSmallNumbers(List<NoteLine> listed)
    {
        var bare = listed.FindAll(line => line.Price is { Amount.IsBare: true });
        if (options.RoleAnswered(SmallNumbers) is { } answered)
        {
            return answered == Role.Quantity;
        }

        if (bare.Count == 0 || !bare.TrueForAll(line => IsSmall(line) && Quantities.Take(line.Name).Quantity is null))
        {
            return false;
        }

        var example = bare[0].Price!.Amount.Digits;
        notices.Ask(
            ImportCode.AskCountsOrPrices.With(example),
            ImportCode.ReadAsCounts.With(example),
            new Option(ImportCode.Counts, ImportAnswer.Of(Role.Quantity, SmallNumbers)),
            new Option(ImportCode.Prices, ImportAnswer.Of(Role.Value, SmallNumbers)));
        return true;
    }

    private ImportCode? WhyNotAnItem(int at) => lines[at] switch
    {
        _ when surroundings[at] is { } reason => reason,
        var line when line.Look.HasFlag(Look.Struck) || line.Text.Contains('\u0336', StringComparison.Ordinal) =>
            ImportCode.IsStruckOut,
        { Text.Length: > Mention.LongestLine } => ImportCode.IsTooLong,
        var line when line.Name.All(c => char.IsPunctuation(c) || c is '=' or ' ' or '~' or '─') =>
            ImportCode.HasNoName,
        { Count: 0 } => ImportCode.HasNone,
        _ => null,
    };

    private bool IsUnmarkedHeading(int at)
    {
        if (lines[at] is not { Price: null, Loan: null } line || lines.ElementAtOrDefault(at + 1) is not { } next)
        {
            return false;
        }

        var gist = Vocabulary.Of(line.Name);
        if (line.HasBullet)
        {
            var isAbove = next.Indent > line.Indent || Bullets.KindOf(next.Text) != Bullets.KindOf(line.Text);
            return (gist.NamesSection && (isAbove || gist.Has(Sense.Debts | Sense.Assets)))
                || (isAbove
                    && next.Price is not null
                    && (gist.NamesDebts || next.Indent > line.Indent)
                    && !Vocabulary.Of(next.Name).Has(Sense.Secured));
        }

        var startsBlock = at == 0 || lines[at - 1].Number < line.Number - 1 || surroundings[at - 1] is not null;
        var isCapitals = mostlyLower && !line.Name.Any(char.IsLower);

        // "Garage" may be a room or an asset, so it also has to stand out.
        return (line.Look.HasFlag(Look.Bold) && !next.Look.HasFlag(Look.Bold))
            || (next.Indent > line.Indent && next.Price is not null && gist.NamesSection)
            || (mostlyBulleted && (next.HasBullet ? startsBlock || gist.NamesSection : at == 0 && next.IsHeading))
            || (gist.NamesSection
                && (startsBlock || isCapitals || (gist.Has(Sense.Debts) && next.Price is not null)));
    }

    // An indented "mortgage $180,000" under "House $300,000".
    private bool IsLoanOfLineAbove(int at) => at > 0
        && lines.ElementAtOrDefault(at) is { Price: not null } line
        && line.Indent > lines[at - 1].Indent
        && lines[at - 1] is { Price: not null, Loan: null }
        && WhyNotAnItem(at - 1) is null
        && !IsUnderDebts(at)
        && Vocabulary.Of(line.Name).Is(Sense.Debt, Sense.Net | Sense.Amount)
        && !Vocabulary.Of(lines[at - 1].Name).Has(Sense.Debt);

    private bool IsUnderDebts(int at) =>
        lines.FindLastIndex(at, line => line.Price is null) is >= 0 and var heading
            && Vocabulary.Of(lines[heading].Name).NamesDebts;

    private Entry EntryOf(NoteLine line)
    {
        var (name, quantity) = line.Count is null ? Quantities.Take(line.Name) : (line.Name, line.Count);
        (name, quantity) = quantity is null && (line.Price?.Label & (Sense.Each | Sense.Total)) > 0
            ? Quantities.TakeBare(name)
            : (name, quantity);
        var isCountedInWords = quantity is null && Quantities.TakeLeading(name).Quantity is not null;
        (name, quantity) = isCountedInWords ? Quantities.TakeLeading(name) : (name, quantity);
        var value = notation.Read(line.Number, line.Price?.Amount);
        if (smallNumbersCount && IsSmall(line) && quantity is null)
        {
            (quantity, value) = ((int?)value, null);
        }

        var isOfSeveral = quantity > 1 && value is not null;
        PointOut(line, name, isOfSeveral && !isCountedInWords);
        var isOfAll =
            isOfSeveral && (isCountedInWords ? IsPricedTogether(line) : line.Price!.Label.HasFlag(Sense.Total));
        value = isOfAll ? Math.Round(value!.Value / quantity!.Value, 6) : value;
        var gist = Vocabulary.Of(name);
        return new Entry(line.Number, name, value, quantity ?? 1)
        {
            Source = line.Text,
            Sign = line.Price?.Amount.Sign,
            Notes = line.Notes,
            Indent = line.Indent,
            IsBare = line is { Price: null, Loan: null, Notes: null } && quantity is null
                && !(line.HasBullet && Bullets.KindOf(line.Text) == usualBullet),
            IsInDoubt = surroundings.IsAMessage,
            Loan = notation.Read(line.Number, line.Loan),
            IsDebt = value is not null && gist.Has(Sense.Owing) && !gist.Has(Sense.Receivable),
        };
    }

    // "6 chairs - 300" is more often the price of the set.
    private bool IsPricedTogether(NoteLine line)
    {
        if (options.RoleAnswered(CountedInWords) is { } answered)
        {
            return answered == Role.LineTotal;
        }

        var example = line.Text.Shorten(60);
        notices.Ask(
            ImportCode.AskOneOrAll.With(example),
            ImportCode.ReadAsAll.With(example),
            new Option(ImportCode.OfAll, ImportAnswer.Of(Role.LineTotal, CountedInWords)),
            new Option(ImportCode.OfOne, ImportAnswer.Of(Role.Value, CountedInWords)));
        return true;
    }

    private void PointOut(NoteLine line, string name, bool isOfSeveral)
    {
        if (line.Price is { Amount.IsYear: true })
        {
            notices.Warn(ImportCode.YearAsValue, line.Number, line.Price.Amount.Digits);
        }

        ImportCode? remark = line switch
        {
            { HasRivalPrices: true } => ImportCode.SeveralAmounts,
            _ when isOfSeveral && (line.Price!.Label & (Sense.Each | Sense.Total)) == 0 => ImportCode.PricesAreOfOne,
            _ when PriceInside().IsMatch(name) => ImportCode.ValueInName,
            _ => null,
        };
        if (remark is not null)
        {
            notices.Gather(remark.Value, line.Number);
        }

        if (line.Price is { IsPaid: true })
        {
            notices.Gather(ImportCode.OnlyWhatWasPaid, name);
        }
    }

    [GeneratedRegex(@"\p{Sc} ?[0-9]|[0-9] ?\p{Sc}")]
    private static partial Regex PriceInside();
}
