using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Tables;

/// <summary>Turns things that each take several lines, such as "Item: Canoe" and "Value: $520", into a table.</summary>
internal static partial class Stanzas
{
    private const string NameHeading = "Item";
    private const Sense Describing = Sense.Money | Sense.Room | Sense.Group | Sense.Count | Sense.Notes | Sense.Owner | Sense.Owing;

    /// <summary>Null unless most amounts stand on lines that are labelled as a value.</summary>
    public static Table? AsTable(List<Row> rows)
    {
        var lines = rows.ConvertAll(row => (row.Line, row.Text, Field: Labelled().Match(Bullets.Without(row.Text))));
        var labels = lines.Where(line => line.Field.Success).CountBy(line => line.Field.Groups["label"].Value, StringComparer.OrdinalIgnoreCase)
            .Where(label => label.Value > 1 || (Vocabulary.Of(label.Key) is { IsPlain: true, NamesSection: false, IsTotal: false } gist && gist.Has(Describing)))
            .ToList();
        var valued = labels.Where(label => Vocabulary.Of(label.Key) is { IsTotal: false } gist && gist.Is(Sense.Money, Sense.Present | Sense.Past | Sense.Each)).Sum(label => label.Value);
        if (valued < 2 || labels.Count >= Row.MostColumns || valued <= lines.Count(line => !line.Field.Success && HasAnAmount(line.Text)))
        {
            return null;
        }

        var named = labels.Select(label => label.Key).FirstOrDefault(label => Vocabulary.Of(label).Is(Sense.Name));
        List<string> headings = [named ?? NameHeading, .. labels.Select(label => label.Key).Where(label => label != named)];
        var body = new List<(int Line, Cell[] Cells)>();
        foreach (var (line, text, field) in lines)
        {
            var column = headings.FindIndex(heading => heading.Equals(field.Groups["label"].Value, StringComparison.OrdinalIgnoreCase));
            if (body.Count == 0 || column <= 0 || !body[^1].Cells[column].IsEmpty)
            {
                body.Add((line, [.. headings.Select(_ => Cell.Empty)]));
            }

            body[^1].Cells[Math.Max(column, 0)] = Cell.Of(column < 0 ? Bullets.Without(text.TrimStart('#', ' ')) : field.Groups["value"].Value);
        }

        return new Table([], new Row(0, [.. headings.Select(Cell.Of)]), body.ConvertAll(row => new Row(row.Line, row.Cells)));
    }

    private static bool HasAnAmount(string text) => Mention.In(text.Shorten(200)).Count > 0;

    [GeneratedRegex(@"^(?<label>\p{L}[^:\d]{1,30}): ?(?<value>.+)$")]
    private static partial Regex Labelled();
}
