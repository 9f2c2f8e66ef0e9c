namespace Benchmarks.People;

/// <summary>
/// One row of the table: fallible parties play seeded cases, and try two other ways on the same ones.
/// </summary>
internal sealed record PeopleTrial(string Name, int Size)
{
    private const int Cases = 300;
    private const int Patience = 400;

    public static string Header => """
        | case | items | rated | questions, median / p90 | items weighed | progress off by | split found | quality, envy | taking turns | Nash from amounts |
        | --- | --- | --- | --- | --- | --- | --- | --- | --- | --- |
        """;

    public Func<Random, int, Case> Family { get; init; } = Families.Household;

    public Fallibility Errs { get; init; } = Fallibility.Measured;

    public Hint Hint { get; init; }

    public Questions Questions { get; init; } = Questions.Short;

    public List<Played> PlayAll() => [.. Enumerable.Range(0, Cases).AsParallel().Select(Play)];

    public string Row(List<Played> played)
    {
        var people = played.SelectMany(one => one.Table.Players).ToList();
        var split = played.Where(one => one.Table.State.Outcome?.Bundles is not null).ToList();

        string Judged(Func<Played, ByParty<Bundle>> divide)
        {
            var splits = split.Select(one => (one.Exact, Sides: divide(one))).ToList();
            var quality = splits.Select(each => each.Exact.Quality(each.Sides)).Mean();
            var envy = splits.Select(each => each.Exact.Fill(each.Sides) < 1 - 1e-9 ? 1.0 : 0).Mean();
            return $"{quality:0.000}, {100 * envy:0}%";
        }

        double Among(Func<SimulatedParty, double> figure, double share) => people.Select(figure).Percentile(share);
        string[] cells =
        [
            Name,
            $"{Size}",
            $"{Among(person => person.Rated, 0.5)}",
            $"{Among(person => person.Questions, 0.5)} / {Among(person => person.Questions, 0.9)}",
            $"{Among(person => person.Weighed.Sum(), 0.5)}",
            $"{Among(FirstEstimateError, 0.5)}",
            $"{100.0 * split.Count / Cases:0}%",
            Judged(one => one.Table.State.Outcome.Bundles),
            Judged(one => Rivals.TakingTurns(one.Tastes, Errs, one.Seed)),
            Judged(one => Rivals.NashFromAmounts(one.Tastes, Errs, one.Seed)),
        ];
        return $"| {string.Join(" | ", cells)} |";
    }

    private static double FirstEstimateError(SimulatedParty person) =>
        person.Promised is [var first, ..] ? Math.Abs(first - person.Promised.Count) : 0;

    private Played Play(int seed)
    {
        var tastes = Family(new Random(seed), Size);
        var table = new Table(tastes, Procedure.Guided, seed, Hint, Questions, Errs);
        table.PlayUntil(
            t => t.State.Outcome is not null || t.State.Phase == Phase.Stalled || t.State.Version > Patience);
        return new Played(seed, tastes, table, new Baselines(tastes));
    }

    internal sealed record Played(int Seed, Case Tastes, Table Table, Baselines Exact);
}
