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
    private readonly double together;
    private readonly double[] inChoices;
    private readonly double[] inRatings;

    public Senses(Case tastes, Party party, Fallibility errs, int seed)
    {
        (this.tastes, taste, this.errs, random) = (tastes, tastes[party], errs, new Random((2 * seed) + (int)party));
        haste = errs.IsExact ? 1 : Math.Exp(errs.BetweenPeople * Families.Normal(random));
        together = errs.Together.Spread == 0
            ? 1
            : Math.Max(0.5, errs.Together.Mean + (errs.Together.Spread * Families.Normal(random)));
        inChoices = [.. tastes.Everything.Select(_ => Blurred(1, errs.LastingInChoices))];
        inRatings = [.. tastes.Everything.Select(_ => Blurred(1, errs.LastingInRatings))];
    }

    /// <summary>
    /// Above zero where the first side, times its factor, seems the better, and zero where they seem the same.
    /// </summary>
    public int Lead(Bundle side, Bundle rest, int times = 1, int restTimes = 1)
    {
        var (first, second) = (taste.Worth(side) * times, taste.Worth(rest) * restTimes);
        if (errs.IsExact || first + second == 0)
        {
            return first.CompareTo(second);
        }

        var lead = Math.Log(Sensed(side, first) / Sensed(rest, second));
        var slips = random.NextDouble() < errs.Slips;
        return Math.Abs(lead) < errs.LooksEqual ? 0 : slips ? -Math.Sign(lead) : Math.Sign(lead);
    }

    public List<IReadOnlyList<int>> Stars(Bundle items)
    {
        var order = items.OrderByDescending(id => Stated(id, Fancy(id), errs.StarError)).ToList();
        int Cut(int tiers) => (int)Math.Ceiling((order.Count * errs.TierShares.Take(tiers).Sum()) - 1e-9);
        return
        [
            .. Enumerable.Range(0, 5).Select(tier => order[Cut(tier)..Cut(tier + 1)]).Where(tier => tier.Count > 0),
        ];
    }

    public List<IReadOnlyList<int>> Order(Bundle items) =>
        [.. items.GroupBy(id => Stated(id, taste.Of(id), errs.OrderError)).OrderByDescending(tier => tier.Key).Select(tier => tier.ToList())];

    public List<ItemAmount> Amounts(Bundle items) =>
        [.. items.Select(id => new ItemAmount(id, (decimal)Math.Round(Stated(id, taste.Of(id), errs.AmountError))))];

    private double Sensed(Bundle side, double worth)
    {
        var plain = errs.LastingInChoices == 0 ? 0 : side.Sum(taste.Of);
        var lasting = plain == 0 ? 1 : side.Sum(id => taste.Of(id) * inChoices[id - 1]) / plain;
        return Blurred(worth * lasting * (side.Count > 1 ? together : 1), errs.SideError(side.Count));
    }

    private double Stated(int id, double worth, double error)
    {
        if (errs.LastingInRatings == 0)
        {
            return Blurred(worth, error);
        }

        var ofAverage = (double)taste.Of(id) * tastes.Size / Math.Max(1, taste.Worth(tastes.Everything));
        return Blurred(
            worth * inRatings[id - 1], error * Math.Pow(Math.Clamp(ofAverage, 0.3, 3), -errs.WorseWhenCheap));
    }

    private double Fancy(int id) =>
        errs.Whim == 0 ? taste.Of(id) : taste.Of(id) / Math.Pow(tastes.Market[id - 1], errs.Whim);

    private double Blurred(double worth, double error) =>
        error == 0 ? worth : worth * Math.Exp(haste * error * Families.Normal(random));
}
