using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Tables;

/// <summary>The evidence about one column, from its heading and from a sample of its cells.</summary>
internal sealed partial class Column
{
    private const Sense NotAName = Sense.Id | Sense.Time | Sense.Aside | Sense.Labels | Sense.Count | Sense.Money | Sense.Notes
        | Sense.Owner | Sense.Separate | Sense.Currency | Sense.Party | Grouping;

    private const Sense Grouping = Sense.Room | Sense.Group | Sense.Kind;

    private const int MostOfOneThing = 100;

    private static readonly Regex QuantityWord = new($@"\b{Vocabulary.AnyOf("Quantities")}\b");

    private readonly int rows;

    public Column(int at, string heading, List<Row> sample, Words words)
    {
        (At, Heading, rows) = (at, heading, sample.Count);
        Label = heading.Length > 0 ? heading.Shorten(60) : words[ImportCode.Column.With(at + 1)];
        heading = Vocabulary.Apart(heading);
        Whole = Vocabulary.Of(heading);

        // Brackets hold instructions, as in "Value (do not deduct debts)".
        About = Vocabulary.Of(InBrackets().Replace(heading.Shorten(200), " ")) is { First: not Sense.None } outside
            ? outside
            : Whole;
        Cells = [.. sample
            .Select(row => row[at])
            .Where(cell => cell.IsNumber || IsTick(cell) || !Vocabulary.IsBlank(cell.Text))];
        IsNumbers = Cells.Count(cell => cell.IsNumber) * 2 > Cells.Count;
        (AsName, AsValue) = (NameScore(), ValueScore());
    }

    public int At { get; }

    public string Heading { get; }

    public string Label { get; }

    public Gist Whole { get; }

    public Gist About { get; }

    public List<Cell> Cells { get; }

    public bool IsNumbers { get; }

    public double AsName { get; }

    /// <summary>Zero unless the heading speaks of money.</summary>
    public double AsValue { get; }

    public bool IsUnknown =>
        !About.Has(NotAName | Sense.Name | Sense.Description | Sense.Debt | Sense.Gone | Sense.Total | Sense.Net);

    public bool IsNamed => About.Has(Sense.Name | Sense.Description | Sense.Debts | Sense.Lender);

    public bool IsRooms => Cells.Count > 0 && Cells.Count(cell => Vocabulary.Of(cell.Text).IsRoom) * 2 >= Cells.Count;

    /// <summary>Its cells say "Asset" or "Liability", or only "A" or "L".</summary>
    public bool IsAssetOrDebt =>
        Cells.Count > 1
            && Cells.TrueForAll(cell =>
                cell.Text is "A" or "L" || Vocabulary.Of(cell.Text).Is(Sense.Assets | Sense.Debts));

    public bool IsDebitOrCredit => Postings.AreMarks(Heading, Cells.ConvertAll(cell => cell.Text));

    public bool Repeats => Cells.DistinctBy(cell => cell.Text).Count() < Cells.Count;

    public bool IsFull => Cells.Count(IsMarked) == rows;

    public bool HasSigns => Cells.Exists(cell => (cell.Sign ?? cell.Amount?.Sign) is not null);

    public bool IsYears =>
        Cells.Count > 0 && Cells.TrueForAll(cell => cell.IsBare && cell.Roughly is >= 1900 and <= 2039);

    /// <summary>Barcodes and serial numbers are long, or start with a zero.</summary>
    public bool IsCodes =>
        Cells.Count(cell =>
            cell.IsBare
                && (cell.Text is ['0', _, ..]
                    || (cell.Text.Length > 7
                        && !cell.Text.EndsWith("000", StringComparison.Ordinal)))) * 2 > Cells.Count;

    public bool IsCounts =>
        Cells.Count > 0
            && Cells.TrueForAll(cell =>
                cell.Sign is null
                    && cell.Count <= 1000
                    && !cell.Text.Contains('.', StringComparison.Ordinal));

    public bool IsSmallCounts =>
        IsCounts && Cells.Select(cell => cell.Count).Order().ElementAt(Cells.Count / 2) <= 12;

    /// <summary>1, 2, 3 and so on, which may start again in each section.</summary>
    public bool CountsRows =>
        Cells.ConvertAll(cell => int.TryParse(cell.Text.TrimEnd('.', ')'), out var count) ? count : -1)
                .FindAll(count => count >= 0) is [0 or 1, _, ..] counts
            && (At == 0 || counts.Count > 3)
            && counts.Count * 2 > Cells.Count
            && counts[1] == counts[0] + 1
            && counts.Zip(counts.Skip(1)).All(pair => pair.Second == pair.First + 1 || (At == 0 && pair.Second == 1));

    /// <summary>Its heading leaves no doubt, as "Qty" does and "Read count" does not.</summary>
    public bool IsSurelyTheQuantity => QuantityWord.IsMatch(Vocabulary.Bare(Heading))
        || (About.Is(Sense.Count, Sense.Name | Sense.Total | Sense.Present | Sense.Id)
            && !CountsRows
            && Cells.Count(cell => cell.Roughly > MostOfOneThing) * 2 < Cells.Count);

    public bool IsNet => About.Has(Sense.Net) && (!About.Has(Sense.Debt) || About.Has(Sense.Worth | Sense.Equity));

    public bool IsLoan => (About.Has(Sense.Debt | Sense.Debts) || Postings.IsDebit(Heading)) && !IsNet
        && (IsNumbers || Cells.Count == 0)
        && !About.Has(Sense.Receivable | Sense.Aside | Sense.Id | Sense.Past)
        && !(About.Has(Sense.Time) && !About.Has(Sense.Money))
        && !(About.First.HasFlag(Sense.Assets) && About.Has(Sense.Money));

    public Option As(Role role, object label) => new(label, ImportAnswer.Of(role, Label));

    public static bool IsWords(Cell cell) =>
        !cell.IsNumber && cell.Text.Any(char.IsLetter) && !Code().IsMatch(cell.Text) && !IsTick(cell);

    public static bool IsTick(Cell cell) => cell.Text is "✓" or "✔" or "✔️" or "☑" or "☒" or "✅" or "√" or "*"
        || (cell.Text.Length is > 0 and <= 5
            && !cell.IsNumber
            && Vocabulary.Of(cell.Text) is { Terms: [var only] }
            && (only & (Sense.Yes | Sense.No)) != 0);

    /// <summary>Anything but a blank, a zero or a no.</summary>
    public static bool IsMarked(Cell cell) =>
        IsTick(cell) ? !Vocabulary.Of(cell.Text).Has(Sense.No) : cell.Roughly != 0 && !Vocabulary.IsBlank(cell.Text);

    private double NameScore()
    {
        var leads = About.First.HasFlag(Sense.Description)
            || (About.First.HasFlag(Sense.Name) && About.Terms.Count > 3 && !About.Has(Sense.Owner));
        var heading = About switch
        {
            _ when About.Has(Sense.Name) && !About.Has(NotAName) => About.IsPlain ? 5 : 4.2,
            _ when leads || (About.Has(Sense.Description) && !About.Has(Sense.Notes | Sense.Owner | Sense.Gone)) => 4,
            _ when !About.Has(NotAName) =>
                About.Has(Sense.Debt | Sense.Lender | Sense.Assets | Sense.Account) ? 3.5 : IsRooms ? 1 : 2.5,
            _ when About.Has(Grouping) => About.Has(Sense.Name | Sense.Debt) ? 1.5 : 1,
            _ => 0.3,
        };
        var words = Cells.FindAll(IsWords);
        var (share, variety) = (
            (double)words.Count / Math.Max(rows, 1),
            (double)words.DistinctBy(cell => cell.Text).Count() / Math.Max(words.Count, 1));

        // Among near equals, the leftmost.
        return Cells.Count == 0
            ? 0
            : heading * (0.02 + share) * (0.5 + variety) * Math.Pow(Heading.Length == 0 ? 0.8 : 0.99, At);
    }

    private double ValueScore()
    {
        var isPrice = About.Has(Sense.Worth | Sense.Price);
        var isSomethingElse = (!isPrice && (IsCodes || About.Has(Sense.Id | Sense.Count | Sense.Aside)))
            || (About.Has(Sense.Time) && (IsYears || !About.Has(Sense.Money)))
            || (About.Has(Sense.Gone) && !About.Has(Sense.Worth))
            || About.Has(Sense.Separate);
        if (isSomethingElse || IsLoan || (Cells.Count > 0 && !Cells.Exists(cell => cell.IsNumber) && !isPrice))
        {
            return 0;
        }

        var kind = About switch
        {
            _ when About.Has(Sense.Worth) => 6,
            _ when About.Has(Sense.Net | Sense.Gross) => 5,
            _ when About.Has(Sense.Price) => 4.5,
            _ when About.Has(Sense.Amount) || (IsNumbers && Postings.IsCredit(Heading)) => 4,
            _ when About.Has(Sense.Total) || Denomination.SignIn(Heading) is not null => 3.6,
            _ when IsNumbers
                && !IsYears
                && About.Is(Sense.Present | Sense.Past | Sense.Assets | Sense.Each | Sense.Party | Sense.Joint | Sense.Bound) => 3,
            _ => 0,
        };
        var time = Whole.Has(Sense.Past) ? -2.5 : Whole.Has(Sense.Agreed) ? 3 : Whole.Has(Sense.Present) ? 2 : 0;
        var doubt = (About.Has(Sense.Aside) ? 3.5 : 0)
            + (About.Has(Sense.Total) ? 0.25 : 0)
            + (About.Has(Sense.Party) ? 0.1 : 0);
        return kind == 0
            ? 0
            : Math.Max(kind + time - doubt, 0.4) * (IsNumbers ? 1 : Cells.Exists(cell => cell.IsNumber) ? 0.8 : 0.01);
    }

    [GeneratedRegex(@"[(\[][^)\]]*[)\]]")]
    private static partial Regex InBrackets();

    // "A1", "INV-0042", "3b", "II." and "1 May 2020".
    [GeneratedRegex(@"^(\p{Lu}{0,5}[-_#./]?\d[\d\-./:]*\p{L}?|(\d{1,2}[ -])?(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*[ -][\d, ]+|\p{L}[.)]?|[IVX]{2,5}[.)]?)$")]
    private static partial Regex Code();
}
