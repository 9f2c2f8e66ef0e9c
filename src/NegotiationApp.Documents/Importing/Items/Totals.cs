using NegotiationApp.Documents.Importing.Feedback;
using NegotiationApp.Documents.Importing.Language;

namespace NegotiationApp.Documents.Importing.Items;

/// <summary>Tells a list's own sums from its items, and holds what was read against them.</summary>
internal sealed class Totals(Notices notices)
{
    private readonly List<decimal> agreed = [];
    private Sums all;
    private Sums atHeading;
    private Sums atTotal;
    private Sums atTable;
    private decimal? disputed;
    private bool afterTotal;

    public void StartSection() => atHeading = all;

    public void StartTable() => atTable = atHeading = atTotal = all;

    public void Count(decimal value, int quantity)
    {
        all += new Sums(value, Math.Max(value, 0) * quantity, Math.Max(-value, 0) * quantity);
        afterTotal = false;
    }

    /// <summary>
    /// True if the line is a sum of others. "Total Gym" is not and "Total for Ada" is: only the figure can tell.
    /// </summary>
    public bool Takes(int line, Gist name, decimal? value)
    {
        var mentions = name.Terms is [var first, ..] && ((first | name.Terms[^1]) & (Sense.Total | Sense.Summary)) != 0;
        if (!mentions && !afterTotal && !name.IsPlain)
        {
            return false;
        }

        var adds = value is not (null or 0) && Candidates().Any(sum => IsNear(Math.Abs(sum), Math.Abs(value.Value)));
        var follows = afterTotal && value is > 0 && (IsNear(all.Net, value.Value) || IsNear(all.Net / 2, value.Value));
        var isTotal = name.IsTotal || (adds && mentions);
        var isFooter = afterTotal
            && name.Is(
                Sense.Aside | Sense.Total | (value is null || mentions ? Sense.Detail : 0), Sense.Net | Sense.Amount);
        if (!isTotal && !isFooter && !name.IsSummary && !(follows && !name.Has(Sense.Debt)))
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
            notices.Warn(Remark.TotalDiffers, line, value, (atTotal == all ? all : all - atTotal).Net);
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

    private IEnumerable<decimal> Candidates() => new[] { all, all - atHeading, all - atTotal, all - atTable }
        .SelectMany(sums => new[] { sums.Net, sums.Assets, sums.Debts, sums.Units });

    /// <param name="Units">The values as they stand, without their quantities.</param>
    private readonly record struct Sums(decimal Units, decimal Assets, decimal Debts)
    {
        public decimal Net => Assets - Debts;

        public static Sums operator +(Sums a, Sums b) => new(a.Units + b.Units, a.Assets + b.Assets, a.Debts + b.Debts);

        public static Sums operator -(Sums a, Sums b) => new(a.Units - b.Units, a.Assets - b.Assets, a.Debts - b.Debts);
    }
}
