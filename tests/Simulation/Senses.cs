namespace Simulation;

/// <summary>How things seem to a simulated person: their true taste, seen through their errors.</summary>
internal sealed class Senses
{
    private readonly Case tastes;
    private readonly Taste taste;
    private readonly Fallibility errs;
    private readonly Random random;

    // People differ: this one's errors are this multiple of the usual.
    private readonly double haste;

    public Senses(Case tastes, Party party, Fallibility errs, int seed)
    {
        (this.tastes, taste, this.errs, random) = (tastes, tastes[party], errs, new Random((2 * seed) + (int)party));
        haste = errs.IsExact ? 1 : Math.Exp(0.25 * Families.Normal(random));
    }

    /// <summary>Above zero where the first side, times its factor, seems the better, and zero where they seem the same.</summary>
    public int Lead(Bundle side, Bundle rest, int times = 1, int restTimes = 1)
    {
        var (first, second) = (taste.Worth(side) * times, taste.Worth(rest) * restTimes);
        if (errs.IsExact || first + second == 0)
        {
            return first.CompareTo(second);
        }

        var lead = Math.Log(Blurred(first, errs.SideError(side.Count)) / Blurred(second, errs.SideError(rest.Count)));
        var slips = random.NextDouble() < errs.Slips;
        return Math.Abs(lead) < errs.LooksEqual ? 0 : slips ? -Math.Sign(lead) : Math.Sign(lead);
    }

    public List<IReadOnlyList<int>> Stars(Bundle items)
    {
        var order = items.OrderByDescending(id => Blurred(Fancy(id), errs.StarError)).ToList();
        int Cut(int tiers) => (int)Math.Ceiling((order.Count * errs.TierShares.Take(tiers).Sum()) - 1e-9);
        return [.. Enumerable.Range(0, 5).Select(tier => order[Cut(tier)..Cut(tier + 1)]).Where(tier => tier.Count > 0)];
    }

    public List<IReadOnlyList<int>> Order(Bundle items) =>
        [.. items.GroupBy(id => Blurred(taste.Of(id), errs.OrderError)).OrderByDescending(tier => tier.Key).Select(tier => tier.ToList())];

    public List<ItemAmount> Amounts(Bundle items) =>
        [.. items.Select(id => new ItemAmount(id, (decimal)Math.Round(Blurred(taste.Of(id), errs.AmountError))))];

    private double Fancy(int id) => errs.Whim == 0 ? taste.Of(id) : taste.Of(id) / Math.Pow(tastes.Market[id - 1], errs.Whim);

    private double Blurred(double worth, double error) => error == 0 ? worth : worth * Math.Exp(haste * error * Families.Normal(random));
}
