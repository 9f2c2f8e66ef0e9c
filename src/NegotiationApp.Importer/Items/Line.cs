using System.Security.Cryptography;
using NegotiationApp.Importer.Entries;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;

namespace NegotiationApp.Importer.Items;

/// <summary>An entry on its way to being an item, with what a person has said of it.</summary>
/// <param name="Key">Its line's number, and a count after it where several entries have that: "7", then "7.2".</param>
internal sealed record Line(Entry Entry, string Key, LineMark? Mark)
{
    public Gist Name { get; } = Vocabulary.Of(Entry.Name);

    /// <summary>Before any correction, so that correcting one line does not change how the others are read.</summary>
    public Entry AsRead { get; private init; } = Entry;

    public bool HasTypedValue { get; private init; }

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
    public static List<List<Line>> Of(Listing listing, ImportOptions options)
    {
        var (marks, edits, seen) = (options.Marks(), options.Edits(), new Dictionary<string, int>());
        Line Next(Entry read)
        {
            var place = options.KeysByWords ? KeyOf(read.Source ?? read.Text ?? read.Name) : read.Line.ToString(CultureInfo.InvariantCulture);
            var count = seen[place] = seen.GetValueOrDefault(place) + 1;
            var key = count > 1 ? string.Create(CultureInfo.InvariantCulture, $"{place}.{count}") : place;
            var entry = edits[key].Aggregate(read, Edited);
            var line = !marks.TryGetValue(key, out var mark) ? new Line(entry, key, null)
                : mark == LineMark.Priced ? new(FiguresInNames.AsValue(entry) ?? entry, key, null)
                : new(Marked(entry, mark), key, mark);
            return line with { AsRead = read, HasTypedValue = edits[key].Any(edit => edit.Field == LineField.Value) };
        }

        return [.. listing.Blocks.Select(block => block.Entries.Select(Next).ToList())];
    }

    public Line AsHeading() => this with { Entry = Marked(Entry, LineMark.Heading) };

    public Option Choice(ImportCode label, LineMark mark) => new(label, ImportAnswer.Of(mark, Key));

    private static string KeyOf(string words) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(words)), 0, 6);

    private static Entry Edited(Entry entry, (LineField Field, string Text) edit) => (edit.Field, edit.Text.Tidy()) switch
    {
        (LineField.Name, [_, ..] name) => entry with { Name = name },
        (LineField.Room, var room) => entry with { Category = room },
        (LineField.Value, "") => entry with { Value = null },
        (LineField.Value, var text) when decimal.TryParse(text, CultureInfo.InvariantCulture, out var value) && Math.Abs(value) <= Limits.Amount =>
            entry with { Value = value },
        (LineField.Quantity, var text) when Quantities.Parse(text) is > 0 and <= Limits.Quantity and var count => entry with { Quantity = count },
        _ => throw new Unreadable(Refusal.Invalid(RefusalCode.BadLineEdit, entry.Line, edit.Text.Shorten(40))),
    };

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
            _ => entry with
            {
                NotAnItem = null,
                IsDebt = false,
                IsMoney = mark is LineMark.Money or LineMark.Pension,
                IsPension = mark is LineMark.Pension,
                Value = entry.Value < 0 ? -entry.Value : entry.Value,
            },
        };
    }
}
