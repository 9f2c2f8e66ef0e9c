using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;

namespace NegotiationApp.Importer.Items;

/// <summary>Tells a list's own sums from its items, and holds what was read against them.</summary>
internal sealed class TotalLines(Notices notices, Doubts doubts, int lineCount)
{
    private const int LongestRun = 30;

    // A total is what follows a deduction, or a whole section.
    private const int LikelierAtAnEnd = 10;
    private const Sense OfASum = Sense.Total | Sense.Summary | Sense.Net | Sense.Gross;

    private readonly List<decimal> counted = [];
    private readonly List<decimal> agreed = [];
    private Sums all;
    private Sums atHeading;
    private Sums atTotal;
    private Sums atTable;
    private decimal? disputed;
    private bool afterTotal;

    /// <summary>How many of the list's own sums came out right.</summary>
    public int Confirmed => agreed.Count;

    public void StartSection() => atHeading = all;

    public void StartTable() => atTable = atHeading = atTotal = all;

    public void Count(decimal value, int quantity)
    {
        all += new Sums(value, Math.Max(value, 0) * quantity, Math.Max(-value, 0) * quantity, value == 0 ? 0 : 1);
        counted.AddRange(value == 0 ? [] : [value * quantity]);
        afterTotal = false;
    }

    /// <summary>
    /// True if the line is a sum of others. The name cannot tell "Total Gym" from "Total for Ada", so the figure
    /// decides.
    /// </summary>
    public bool Takes(Line line)
    {
        var (name, value) = (line.Name, line.Sum);
        var mentions =
            name is { Terms: [var first, ..], IsDeduction: false } && ((first | name.Terms[^1]) & OfASum) != 0;
        var adds = value is not (null or 0)
            && (Stretches().Any(sums => sums.Figures.Any(sum => IsNear(Math.Abs(sum), Math.Abs(value.Value))))
                || RunEqualTo(value.Value) > 1);
        var follows = afterTotal && value is > 0 && (IsNear(all.Net, value.Value) || IsNear(all.Net / 2, value.Value));
        var isTotal = name.IsTotal || line.Mark == LineMark.Total || (adds && mentions);
        var isFooter = afterTotal
            && name.Is(
                Sense.Aside | Sense.Total | (value is null || mentions ? Sense.Detail : 0), Sense.Net | Sense.Amount)
            && !name.IsDeduction;
        var isNamed = isTotal || isFooter || name.IsSummary || (follows && !name.Has(Sense.Debt));
        if (!isNamed && !(adds && !name.IsDeduction && doubts.IsASum(line, ChanceOf(value!.Value), LineMark.Total)))
        {
            return false;
        }

        if (adds)
        {
            agreed.Add(value!.Value);
        }
        else if (isTotal
            && value is not (null or 0)
            && all != default
            && !name.Has(Sense.Summary | Sense.Party | Sense.Each | Sense.Count | Sense.Past))
        {
            disputed = value;
            notices.Warn(ImportCode.TotalDiffers, line.Entry.Line, value, (atTotal == all ? all : all - atTotal).Net);
        }

        (atTotal, afterTotal) = (all, true);
        return true;
    }

    /// <summary>The file's total for the whole list, whether it gives one or only those of the parts.</summary>
    public decimal? Stated() => disputed ?? new[] { all.Net, all.Assets, all.Units }
        .SelectMany(whole => agreed.Append(agreed.Sum()).Where(total => total != 0 && IsNear(total, whole)))
        .Cast<decimal?>()
        .FirstOrDefault();

    // A sheet shows its figures rounded.
    private static bool IsNear(decimal one, decimal other) =>
        Math.Abs(one - other) <= Math.Min(1, Math.Abs(other) / 500);

    private Sums[] Stretches() => [all, all - atHeading, all - atTotal, all - atTable];

    /// <summary>How many of the last lines add up to it, or 0.</summary>
    private int RunEqualTo(decimal value)
    {
        var sum = 0m;
        return Enumerable
            .Range(1, Math.Min(counted.Count, LongestRun))
            .FirstOrDefault(length => Math.Abs(sum += counted[^length]) == Math.Abs(value) && length > 1);
    }

    // Matching a whole section's sum is strong evidence. Matching any run of lines happens more easily by chance.
    private decimal ChanceOf(decimal value)
    {
        var whole = Stretches().FirstOrDefault(sums => sums.Lines > 1 && sums.Figures.Contains(Math.Abs(value))).Lines;
        var run = whole > 0 ? whole : RunEqualTo(value);
        var repeatsALine = counted.TakeLast(run).Any(figure => Math.Abs(figure) == Math.Abs(value));
        var chance = run == 0 || repeatsALine ? 1 : Coincidence.Of(value, counted.TakeLast(run), whole > 0 ? 1 : run * lineCount);
        return run > 0 && (counted[^1] < 0 || whole > 2) ? chance / LikelierAtAnEnd : chance;
    }

    /// <param name="Units">The values as they stand, without their quantities.</param>
    private readonly record struct Sums(decimal Units, decimal Assets, decimal Debts, int Lines)
    {
        public decimal Net => Assets - Debts;

        public decimal[] Figures => [Net, Assets, Debts, Units];

        public static Sums operator +(Sums a, Sums b) =>
            new(a.Units + b.Units, a.Assets + b.Assets, a.Debts + b.Debts, a.Lines + b.Lines);

        public static Sums operator -(Sums a, Sums b) =>
            new(a.Units - b.Units, a.Assets - b.Assets, a.Debts - b.Debts, a.Lines - b.Lines);
    }
}
