using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Notes;

/// <summary>Parses typed lines together, since how one is written often shows only beside the others.</summary>
internal static partial class NoteLines
{
    public static IEnumerable<NoteLine> Of(List<Row> rows)
    {
        var cells = rows.ConvertAll(row => (row.Line, Cell: row.Cells.First(cell => !cell.IsEmpty)));
        var whole = WithLonePrices(Outlined(Numbered(cells))).Select(each => Parse(each.Line, each.Cell)).ToList();
        var labelsAreRooms =
            whole.Exists(line => line.Label is { } label && line.Name != label && Vocabulary.Of(label).IsRoom);
        return whole.SelectMany(line => line.Look.HasFlag(Look.Prose) || Chatter.IsNeverAThing(line.Text)
            ? [line]
            : line.Parts(labelsAreRooms).Select(part => part with { Look = line.Look, Indent = line.Indent }));
    }

    private static NoteLine Parse(int line, Cell cell)
    {
        var parsed = cell.Is(Look.Prose) ? new NoteLine(line, cell.Text, cell.Text) : NoteLine.Parse(line, cell.Text);
        return parsed with { Look = cell.Look, Indent = cell.Indent };
    }

    private static Cell Saying(Cell cell, string text, int deeper = 0) =>
        new(text, Look: cell.Look) { Indent = cell.Indent + deeper };

    // A table that was copied from a PDF has its line numbers before the names, with no full stop.
    private static List<(int Line, Cell Cell)> Numbered(List<(int Line, Cell Cell)> lines)
    {
        var numbers = lines
            .Select(each => LeadingNumber().Match(each.Cell.Text))
            .Where(match => match.Success)
            .Select(match => int.Parse(match.Value, CultureInfo.InvariantCulture))
            .ToList();
        var rising = numbers.Zip(numbers.Skip(1), (one, next) => next == one + 1 || (next == 1 && one > 2))
            .Count(rises => rises);
        return numbers.Count > 2 && rising * 5 >= (numbers.Count - 1) * 4
            ? lines.ConvertAll(each => (each.Line, Saying(each.Cell, LeadingNumber().Replace(each.Cell.Text, "$0."))))
            : lines;
    }

    // "1.2.1 Tractor" is two deep. One "1.5 Ton jack" is no outline.
    private static List<(int Line, Cell Cell)> Outlined(List<(int Line, Cell Cell)> lines) =>
        lines.Count(each => Outline().IsMatch(each.Cell.Text)) < 3
            ? lines
            : lines.ConvertAll(each => (each.Line, Saying(
                each.Cell, Outline()
                    .Replace(each.Cell.Text, "$0."), Outline()
                    .Match(each.Cell.Text).Value.Count(c => c == '.'))));

    // As a shop's page or a table is copied: the name on one line, and its price on the next or on the one before.
    private static IEnumerable<(int Line, Cell Cell)> WithLonePrices(List<(int Line, Cell Cell)> lines)
    {
        NoteLine? NameAt(int at) => at >= 0 && at < lines.Count && lines[at].Cell.Text.Any(char.IsLetter) && !lines[at].Cell.IsNumber
            && NoteLine.Parse(0, lines[at].Cell.Text) is { Price: null } name
            && !(name.IsHeading && (!name.Text.StartsWith('#') || Vocabulary.Of(name.Name).NamesSection))
                ? name
                : null;

        var prices = Enumerable.Range(0, lines.Count)
            .Where(at => lines[at].Cell is { IsNumber: true, IsBare: false } && !Chatter.IsPageMark(lines[at].Cell.Text))
            .ToList();
        var comeFirst = prices.Count > 1
            && NameAt(prices[0] - 1) is null or { IsHeading: true }
            && prices.TrueForAll(at => NameAt(at + 1) is { IsHeading: false });
        var step = comeFirst ? 1 : -1;
        var joined = prices.Where(at => NameAt(at + step) is not null).ToHashSet();
        return lines.Index().Where(each => !joined.Contains(each.Index)).Select(each => joined.Contains(each.Index - step)
            ? (each.Item.Line, Saying(each.Item.Cell, $"{each.Item.Cell.Text.TrimStart('#', ' ')} = {lines[each.Index - step].Cell.Text}"))
            : each.Item);
    }

    [GeneratedRegex(@"^[0-9]{1,4}(?= (?![x×] )[\p{L}\d])")]
    private static partial Regex LeadingNumber();

    [GeneratedRegex(@"^[0-9]{1,2}(\.[0-9]{1,2})+(?= (\p{Lu}|[0-9]{4} ))")]
    private static partial Regex Outline();
}
