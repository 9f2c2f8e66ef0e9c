using NegotiationApp.Importer.Entries;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;

namespace NegotiationApp.Importer.Items;

/// <summary>A line with no value and a figure in its name, as "Coffee table 120", may have lost its value.</summary>
internal static partial class FiguresInNames
{
    private const int FewestForAHabit = 3;

    public static List<Line> Settled(List<Line> lines, ImportOptions options, Notices notices)
    {
        var doubtful = lines.FindAll(line => line is { IsOpen: true, HasTypedValue: false } && AsValue(line.Entry) is not null);
        if (doubtful.Count > 0 && IsTheHabit([.. lines.Select(line => line.AsRead).Where(entry => entry.NotAnItem is null)]))
        {
            return AreValues(doubtful[0], options, notices) ? WithValues(lines, [.. doubtful]) : lines;
        }

        foreach (var line in lines.Exists(line => line.Entry is { NotAnItem: null, Value: not null }) ? doubtful : [])
        {
            var (name, figure) = (ImportCode.Quoted.With(line.Entry.Name.Shorten(60)), AsValue(line.Entry)!.Value);
            notices.Ask(
                ImportCode.AskIfFigureIsValue.With(name, figure),
                ImportCode.FigureLeftInName.With(name, figure),
                line.Choice(ImportCode.No, LineMark.Item),
                line.Choice(ImportCode.Yes, LineMark.Priced));
        }

        return lines;
    }

    /// <summary>The entry with its last figure as its value. A year, a size or a single digit is part of a name.</summary>
    public static Entry? AsValue(Entry entry) =>
        entry is { Value: null, Loan: null, Name.Length: <= Limits.ItemName } ? InDigits(entry) ?? InWords(entry) : null;

    private static Entry? InDigits(Entry entry) =>
        LastFigure().Match(entry.Name) is { Success: true, Groups: var parts }
        && Amount.Parse(parts["figure"].Value) is { IsYear: false } amount
        && (amount.Digits.Length > 1 || amount.Factor > 1)
        && !Quantities.IsAMeasure(parts["rest"].Value)
            ? entry with
            {
                Name = parts["name"].Value,
                Value = amount.Resolve(null),
                Notes = TextChecks.OrNull($"{parts["rest"].Value} {entry.Notes}"),
                IsBare = false,
            }
            : null;

    private static Entry? InWords(Entry entry) => SpeltFigures.AtTheEndOf(entry.Name) is var (before, value)
        ? entry with { Name = WithoutItsLabel(before.Split(' ')), Value = value, IsBare = false }
        : null;

    // "The truck is worth about".
    private static string WithoutItsLabel(string[] words) =>
        words is [_, .., var last] && Vocabulary.Of(last).Is(Sense.Filler | Sense.Hedge | Sense.Worth | Sense.Price)
            ? WithoutItsLabel(words[..^1])
            : string.Join(' ', words).TrimEnd(',', ':', '-', ' ');

    private static bool IsTheHabit(List<Entry> entries)
    {
        var priced = entries.Select(AsValue).OfType<Entry>().ToList();

        // "Box 10", "Box 11" and "Box 12" are names.
        var areNumbered = priced.DistinctBy(entry => entry.Name).Count() * 2 <= priced.Count;
        return priced.Count >= FewestForAHabit && priced.Count * 2 > entries.Count && !areNumbered;
    }

    private static List<Line> WithValues(List<Line> lines, HashSet<Line> doubtful) =>
        lines.ConvertAll(line => doubtful.Contains(line) ? new(AsValue(line.Entry)!, line.Key, null) : line);

    private static bool AreValues(Line example, ImportOptions options, Notices notices)
    {
        var answered = options.Chose(ImportAnswer.FiguresAreValues, ImportAnswer.FiguresAreNames);
        if (answered is null)
        {
            var name = ImportCode.Quoted.With(example.Entry.Name.Shorten(60));
            notices.Ask(
                ImportCode.AskIfFiguresAreValues.With(name),
                ImportCode.FiguresReadAsValues.With(name),
                new Option(ImportCode.Yes, ImportAnswer.FiguresAreValues),
                new Option(ImportCode.No, ImportAnswer.FiguresAreNames));
        }

        return answered ?? true;
    }

    [GeneratedRegex(@"^(?<name>.*\p{L}.*?)[ :,]+(?<figure>\p{Sc}?[0-9][0-9.,]*(?: ?(?!m\b)" + Amount.FactorPattern + @")?\p{Sc}?)(?<rest> \D*)?$")]
    private static partial Regex LastFigure();
}
