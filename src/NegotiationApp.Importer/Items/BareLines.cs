using System.Buffers;
using NegotiationApp.Importer.Entries;
using NegotiationApp.Importer.Language;

namespace NegotiationApp.Importer.Items;

/// <summary>
/// Where most lines have a value, one that is only a name may be a thing that nobody valued, a heading or stray text.
/// Its place and its shape tell which is likely, and whether that is worth a question.
/// </summary>
internal sealed class BareLines(List<Line> lines, Doubts doubts)
{
    private const int MostWordsOfAName = 5;

    private static readonly SearchValues<char> OddMarks = SearchValues.Create(":[]<>!?|@");

    public static List<Line> Sorted(List<Line> lines, Doubts doubts)
    {
        var valued = lines.Count(line => line is { Entry: { NotAnItem: null, Value: not null } });
        var bare = lines.Count(line => line is { Entry: { NotAnItem: null, IsBare: true } });
        var sorter = new BareLines(lines, doubts);
        var areMostValued = valued >= 3 && bare * 2 <= valued * 3;
        bool StandsOut(Line line) =>
            line is { IsOpen: true, Entry.IsBare: true } && (areMostValued || (valued > bare && line.Entry.IsInDoubt));
        return [.. lines.Select((line, at) => StandsOut(line) ? sorter.Sort(line, at) : line)];
    }

    private Line Sort(Line line, int at)
    {
        var (above, below) = (lines.ElementAtOrDefault(at - 1), lines.ElementAtOrDefault(at + 1));
        var followsABreak = above is null
            || above.Entry.Line < line.Entry.Line - 1
            || above.Name.IsTotal
            || above.Entry.NotAnItem is not null;
        var leadsValues = below is { Entry.Value: not null } && below.Entry.Line <= line.Entry.Line + 1;
        var isAThing = line.Name.Has(Sense.Home | Sense.Vehicle) && !line.Name.NamesSection;

        // A line that names its own room belongs to no section.
        var namesItsSection = line.Name.NamesSection && below?.Entry.Category == line.Entry.Category;
        if (leadsValues && !isAThing && (namesItsSection || HasATotalBelow(line, at)))
        {
            return line.AsHeading();
        }

        var isOdd = line.Name.Terms.Count > MostWordsOfAName || line.Entry.Name.AsSpan().ContainsAny(OddMarks);
        var standsApart = followsABreak && !leadsValues && above is not null;
        if (isOdd || line.Entry.IsInDoubt || standsApart)
        {
            doubts.AboutText(line);
        }
        else if (leadsValues && !isAThing && (followsABreak || line.Name.IsPlain))
        {
            doubts.AboutHeading(line);
        }

        return line;
    }

    // "Bank", and further down "Total bank".
    private bool HasATotalBelow(Line line, int at) => lines
        .Skip(at + 1)
        .Take(Parents.MostChildren)
        .Any(
            other => other.Name.Has(Sense.Total)
                && other.Entry.Name.EndsWith($" {line.Entry.Name}", StringComparison.OrdinalIgnoreCase));
}
