using NegotiationApp.Importer.Entries;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;

namespace NegotiationApp.Importer.Items;

/// <summary>An entry on its way to being an item, with what a person has said of it.</summary>
/// <param name="Key">Its line's number, and a count after it where several entries have that: "7", then "7.2".</param>
internal sealed record Line(Entry Entry, string Key, LineMark? Mark)
{
    public Gist Name { get; } = Vocabulary.Of(Entry.Name);

    public decimal? Sum => Entry.Value * Entry.Quantity;

    /// <summary>Nothing has been decided about it yet, by its reader or by a person.</summary>
    public bool IsOpen => Mark is null && Entry.NotAnItem is null;

    /// <summary>Its name is that of a debt, and its figure has no minus sign.</summary>
    public bool MayBeOwed =>
        IsOpen
            && Entry is { Value: > 0, IsDebt: false }
            && Name.Has(Sense.Debt | Sense.Lender)
            && !Name.Has(Sense.Receivable);

    /// <summary>The lines of each block.</summary>
    public static List<List<Line>> Of(Listing listing, Dictionary<string, LineMark> marks)
    {
        var seen = new Dictionary<int, int>();
        Line Next(Entry entry)
        {
            var count = seen[entry.Line] = seen.GetValueOrDefault(entry.Line) + 1;
            var key = string.Create(CultureInfo.InvariantCulture, $"{entry.Line}{(count > 1 ? $".{count}" : "")}");
            return marks.TryGetValue(key, out var mark) ? new(Marked(entry, mark), key, mark) : new(entry, key, null);
        }

        return [.. listing.Blocks.Select(block => block.Entries.Select(Next).ToList())];
    }

    public Line AsHeading() => this with { Entry = Marked(Entry, LineMark.Heading) };

    public Option Choice(ImportCode label, LineMark mark) => new(label, ImportAnswer.Of(mark, Key));

    private static Entry Marked(Entry entry, LineMark mark)
    {
        entry = entry.Name.Length > 0 ? entry : entry with { Name = entry.Text ?? "?" };
        return mark switch
        {
            LineMark.Heading => entry with { NotAnItem = ImportCode.IsAHeading, Name = entry.Name.TrimEnd(':', ' ') },
            LineMark.Total => entry with { NotAnItem = ImportCode.IsATotal },
            LineMark.Nothing => entry with { NotAnItem = ImportCode.IsLeftOut },
            LineMark.Debt =>
                entry with { NotAnItem = null, IsDebt = true, Value = entry.Value ?? entry.Loan, Loan = null },
            LineMark.Unvalued => entry with { NotAnItem = null, Value = null },
            _ => entry with { NotAnItem = null, IsDebt = false, Value = entry.Value < 0 ? -entry.Value : entry.Value },
        };
    }
}
