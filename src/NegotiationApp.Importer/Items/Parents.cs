using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;

namespace NegotiationApp.Importer.Items;

/// <summary>Finds the lines that carry the sum of those below them, as the parent accounts of a journal do.</summary>
internal static class Parents
{
    public const int MostChildren = 200;

    /// <summary>
    /// Makes headings of them. It works from the last line up, so a parent counts once in its own parent.
    /// </summary>
    public static List<Line> AsHeadings(List<Line> lines, Doubts doubts)
    {
        var (result, below) = (lines.ToList(), new List<Line>());
        for (var at = lines.Count - 1; at >= 0; at--)
        {
            var line = lines[at];
            var children = line.Sum is null or 0 ? [] : ChildrenOf(line, below);
            if (line.Entry.IsHeading
                || (line.IsOpen && children.Count > 0 && IsParent(line, children, lines.Count, doubts)))
            {
                result[at] = line.AsHeading();

                // No sum reaches past a heading, unless the heading is indented under it.
                var covered = children.Count > 0 || line.Entry.Indent > 0 ? children.Count : below.Count;
                below.RemoveRange(below.Count - covered, covered);
            }

            if (line.Sum is not null && (line.Entry.NotAnItem is null || line.Entry.IsHeading) && !line.Name.IsTotal)
            {
                below.Add(line);
            }
        }

        return result;
    }

    private static bool IsInside(Line line, Line parent) => line.Entry.Indent > parent.Entry.Indent;

    /// <summary>The next lines that add up to it, if any do.</summary>
    private static List<Line> ChildrenOf(Line parent, List<Line> below)
    {
        var next = Enumerable.Range(1, Math.Min(below.Count, MostChildren)).Select(back => below[^back]);
        var isIndented = below is [.., var first] && IsInside(first, parent);
        var (children, lines, units) = (new List<Line>(), 0m, 0m);
        foreach (var line in next.TakeWhile(line => isIndented ? IsInside(line, parent) : !Settles(line, parent)))
        {
            children.Add(line);
            (lines, units) = (lines + line.Sum!.Value, units + line.Entry.Value!.Value);
            if (Math.Abs(lines) == Math.Abs(parent.Sum!.Value) || units == parent.Sum)
            {
                return children;
            }
        }

        return [];
    }

    // A house equals its mortgage plus its equity, but is not a heading for them.
    private static bool Settles(Line line, Line parent) => line.Name.Has(Sense.Net | Sense.Summary | Sense.Less)
        || (line.Name.Has(Sense.Debt) && !parent.Name.Has(Sense.Debt | Sense.Debts));

    private static bool IsParent(Line line, List<Line> children, int lineCount, Doubts doubts)
    {
        var isIndented = IsInside(children[0], line);
        if (line.Name.IsTotal || children.Exists(child => child.Name.Has(Sense.Equity)))
        {
            return false;
        }

        if (line.Name.NamesSection
            || line.Entry.StandsOut
            || (isIndented && !children[0].Name.Has(Sense.Secured | Sense.Less)))
        {
            return true;
        }

        var chance =
            Coincidence.Of(line.Sum!.Value, children.Select(child => child.Sum!.Value), children.Count * lineCount);
        return children.Count > 1 && doubts.IsASum(line, chance, LineMark.Heading);
    }
}
