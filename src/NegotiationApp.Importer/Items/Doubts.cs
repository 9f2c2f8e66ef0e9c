using NegotiationApp.Importer.Entries;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;

namespace NegotiationApp.Importer.Items;

/// <summary>Asks about a line where a guess could be wrong in silence. Each answer is a mark on that line.</summary>
internal sealed class Doubts(Notices notices)
{
    // Far above the next thing, and more than most things of a household cost.
    private const int TimesTheNext = 50;
    private const int LargeSum = 50_000;

    private const Sense MayBeLarge = Sense.Home | Sense.Vehicle | Sense.Account | Sense.Pension | Sense.Debt
        | Sense.Receivable | Sense.Business;

    private static readonly Regex Street = new($@"\b{Vocabulary.AnyOf("Streets")}\b|(straße|strasse|weg|calle)\b");

    /// <summary>What is assumed of a line that equals a sum of others, with that chance of an accident.</summary>
    public bool IsASum(Line line, decimal chance, LineMark ifSo)
    {
        var (sum, item) = (line.Choice(ImportCode.ATotal, ifSo), line.Choice(ImportCode.AnItem, LineMark.Item));
        var isAssumed = chance < Coincidence.Remote;
        if (chance < Coincidence.Unlikely)
        {
            Ask(
                ImportCode.AskIfTotal,
                isAssumed ? ImportCode.ReadAsATotal : ImportCode.EqualsASum,
                line,
                isAssumed ? [sum, item] : [item, sum]);
        }

        return isAssumed;
    }

    /// <summary>For a line that has been taken as an item.</summary>
    public void About(Line line, Entry read)
    {
        var item = line.Choice(ImportCode.AnItem, LineMark.Item);
        if (line.MayBeOwed && !read.IsDebt && !read.IsSeparate)
        {
            Ask(
                ImportCode.AskIfOwed,
                ImportCode.MayBeADebt,
                line,
                [item with { Label = ImportCode.No }, line.Choice(ImportCode.Yes, LineMark.Debt)]);
        }
        else if (line.IsOpen
            && line.Name.Terms is [var first, ..]
            && (first == Sense.Total || line.Name.Terms[^1] == Sense.Total))
        {
            Ask(
                ImportCode.AskIfTotal,
                ImportCode.MayBeATotal,
                line,
                [item, line.Choice(ImportCode.ATotal, LineMark.Total)]);
        }
    }

    public void AboutText(Line line) => Ask(
        ImportCode.AskIfItem, ImportCode.MayBeTalk, line,
        [
            line.Choice(ImportCode.Yes, LineMark.Item),
            line.Choice(ImportCode.No, LineMark.Nothing),
        ]);

    public void AboutHeading(Line line) => Ask(
        ImportCode.AskIfHeading,
        ImportCode.MayBeAHeading,
        line,
        [line.Choice(ImportCode.AnItem, LineMark.Item), line.Choice(ImportCode.AHeading, LineMark.Heading)]);

    public void AboutSkipped(Line line)
    {
        if (line is { Mark: null, Entry.IsInDoubt: true })
        {
            Option[] options =
                [line.Choice(ImportCode.No, LineMark.Nothing), line.Choice(ImportCode.Yes, LineMark.Item)];
            Ask(ImportCode.AskIfItem, ImportCode.ReadAsATitle, line, options);
        }
    }

    /// <summary>A figure far above those of its neighbours may be two run together, or a code.</summary>
    public void AboutSizes(IEnumerable<Line> items)
    {
        var largest = items
            .Where(line => line.Entry.Value > 0)
            .OrderByDescending(line => line.Entry.Value)
            .ToList();
        if (largest is [{ IsOpen: true, Entry.Value: >= LargeSum } top, var next, _, ..]
            && top.Entry.Value > next.Entry.Value * TimesTheNext
            && !top.Name.Has(MayBeLarge)
            && !Street.IsMatch(Vocabulary.Bare(top.Entry.Name)))
        {
            notices.Ask(
                ImportCode.AskIfSoLarge.With(NameOf(top), top.Entry.Value),
                ImportCode.FarAboveTheRest.With(NameOf(top), top.Entry.Value),
                top.Choice(ImportCode.Yes, LineMark.Item),
                top.Choice(ImportCode.NoValue, LineMark.Unvalued));
        }
    }

    private static Phrase NameOf(Line line) => ImportCode.Quoted.With(line.Entry.Name.Shorten(60));

    private void Ask(ImportCode question, ImportCode warning, Line line, Option[] options) =>
        notices.Ask(question.With(NameOf(line)), warning.With(NameOf(line)), options);
}
