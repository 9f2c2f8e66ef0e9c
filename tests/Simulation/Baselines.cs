namespace Simulation;

/// <summary>Exact yardsticks for a case with equal claims whose values add up.</summary>
internal sealed class Baselines
{
    private readonly Case tastes;

    // What each party gets in every split that cannot be bettered for both.
    private readonly List<(long First, long Second)> efficient = [(0, 0)];

    public Baselines(Case tastes)
    {
        this.tastes = tastes;
        foreach (var id in tastes.Everything)
        {
            var (first, second) = (tastes.First.Of(id), tastes.Second.Of(id));
            var grown = efficient
                .SelectMany(
                    split => new[] { (split.First + first, split.Second), (split.First, split.Second + second) })
                .OrderDescending()
                .ToList();
            efficient.Clear();
            foreach (var split in grown.Where(split => efficient.Count == 0 || split.Item2 > efficient[^1].Second))
            {
                efficient.Add(split);
            }
        }
    }

    /// <summary>The split that maximises the product of the two parties' values.</summary>
    public (double Quality, bool EnvyFree) MaximumNashWelfare()
    {
        var best = WorseOff(efficient.MaxBy(split => (double)split.First * split.Second));
        return (best / efficient.Max(WorseOff), best >= 0.5);
    }

    /// <summary>The most that any split gives the worse-off party, as a multiple of their due.</summary>
    public double BestFill => 2 * efficient.Max(WorseOff);

    /// <summary>The worse-off party's share, as a multiple of their due.</summary>
    public double Fill(ByParty<Bundle> sides) => Quality(sides) * BestFill;

    /// <summary>The worse-off party's share, over the most that any split could give the worse-off party.</summary>
    public double Quality(ByParty<Bundle> sides) =>
        WorseOff((tastes.First.Worth(sides.First), tastes.Second.Worth(sides.Second))) / efficient.Max(WorseOff);

    /// <summary>
    /// Counts subset sums from the largest item down: a bundle is minimal when its smallest item carries it over half.
    /// </summary>
    public double MinimalBundles(Party party)
    {
        var half = (tastes[party].Worth(tastes.Everything) + 1) / 2;
        var (ways, minimal) = (new double[half], 0.0);
        ways[0] = 1;
        foreach (var value in tastes.Everything.Select(tastes[party].Of).Where(value => value > 0).OrderDescending())
        {
            for (var sum = half - 1; sum >= 0; sum--)
            {
                (sum + value >= half ? ref minimal : ref ways[sum + value]) += ways[sum];
            }
        }

        return minimal;
    }

    private double WorseOff((long First, long Second) split) =>
        Math.Min((double)split.First / Total.First, (double)split.Second / Total.Second);

    private (long First, long Second) Total => (efficient[0].First, efficient[^1].Second);
}
