namespace Benchmarks.People;

/// <summary>How well a party is told about their own side of the split.</summary>
internal static class HunchBenchmark
{
    private const double Short = 0.95;

    public static void Run(IEnumerable<(PeopleTrial Trial, List<PeopleTrial.Played> Played)> trials)
    {
        Console.WriteLine("""
            | people | items | range holds the truth | sides over 5% short | of those, told of a close call | of the others, told |
            | --- | --- | --- | --- | --- | --- |
            """);
        foreach (var (trial, played) in trials)
        {
            var sides = played.SelectMany(Sides).ToList();
            var byShortness = sides.ToLookup(side => 2 * side.Truth < Short);
            string[] cells =
            [
                trial.Errs.Name,
                $"{trial.Size}",
                Share(sides, side => side.Estimate.Low <= side.Truth && side.Truth <= side.Estimate.High),
                Share(sides, side => 2 * side.Truth < Short),
                Share(byShortness[true], side => side.Estimate.IsCloseCall),
                Share(byShortness[false], side => side.Estimate.IsCloseCall),
            ];
            Console.WriteLine($"| {string.Join(" | ", cells)} |");
        }
    }

    private static string Share(IEnumerable<Side> sides, Func<Side, bool> counts) =>
        $"{100 * sides.Select(side => counts(side) ? 1.0 : 0).Mean():0}%";

    private static IEnumerable<Side> Sides(PeopleTrial.Played played) =>
        from party in Parties.Both
        let split = played.Table.State.Outcome?.Bundles
        where split is not null
        let taste = played.Tastes[party]
        select new Side(
            played.Table.View(party).Own.Hunch.About(split[party], split[party.Other()]),
            (double)taste.Worth(split[party]) / taste.Worth(played.Tastes.Everything));

    private sealed record Side(Estimate Estimate, double Truth);
}
