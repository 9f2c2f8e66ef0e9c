using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;

namespace NegotiationApp.Importer.Notes;

/// <summary>"iPhone 14 450 €" may be a model and its price, or 14,450 as the French write it.</summary>
internal static partial class SpacedFigures
{
    public static List<NoteLine> Settled(List<NoteLine> lines, ImportOptions options, Notices notices)
    {
        var amounts = lines.Select(line => line.Price?.Amount).Where(amount => amount is not null).ToList();
        var marksThousands = amounts.Exists(amount => amount!.HasThousandsMark);
        var isTheHabit = !marksThousands && amounts.Count(amount => amount!.Digits.Contains(' ', StringComparison.Ordinal)) > 1;
        if (isTheHabit || lines.Find(IsInDoubt) is not { } example)
        {
            return lines;
        }

        var answered = options.Chose(ImportAnswer.TwoFigures, ImportAnswer.OneFigure);
        var areTwo = answered ?? marksThousands;
        if (answered is null)
        {
            Option Taking(bool two) => new(
                ImportCode.ItIs.With((two ? Apart(example) : example).Price?.Amount.Resolve(null)),
                two ? ImportAnswer.TwoFigures : ImportAnswer.OneFigure);
            var text = example.Text.Shorten(60);
            notices.Ask(ImportCode.AskWhichPrice.With(text), ImportCode.MayBeTwoFigures.With(text), Taking(areTwo), Taking(!areTwo));
        }

        return areTwo ? lines.ConvertAll(line => IsInDoubt(line) ? Apart(line) : line) : lines;
    }

    private static bool IsInDoubt(NoteLine line) =>
        line.Price?.Amount.Digits.Contains(' ', StringComparison.Ordinal) is true && Gap().IsMatch(line.Text);

    private static NoteLine Apart(NoteLine line) =>
        NoteLine.Parse(line.Number, Gap().Replace(line.Text, " = ", 1)) with { Text = line.Text, Look = line.Look, Indent = line.Indent };

    [GeneratedRegex(@"(?<=\p{L} [0-9]{1,3}) (?=[0-9]{3}(?![0-9]))")]
    private static partial Regex Gap();
}
