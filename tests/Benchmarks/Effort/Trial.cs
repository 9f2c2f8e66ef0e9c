namespace Benchmarks.Effort;

/// <summary>One row of the table: a procedure played on seeded cases of one family and size.</summary>
internal sealed class Trial
{
    private const int Cases = 100;

    // Where the simulated parties walk away, as people would have long before.
    private const int Patience = 1500;

    private readonly List<(Table Table, Baselines Exact)> played;

    public Trial(
        Procedure procedure, Func<Random, int, Case> family, int size, Hint hint = Hint.Stars, bool trades = false)
    {
        (Procedure, Family, Size, Hint, Trades) = (procedure, family.Method.Name, size, hint, trades);
        played = [.. Enumerable.Range(0, Cases).AsParallel().Select(seed =>
        {
            var tastes = family(new Random(seed), size);
            var table = new Table(tastes, procedure, seed, hint)
                .PlayUntil(t => t.State.Outcome is not null || t.State.Version > Patience);
            return (trades && table.View().CanLookForBetter ? table.LookForBetter() : table, new Baselines(tastes));
        })];
    }

    public static string Header => """
        | procedure | tastes | items | rating | questions, median / p90 | split found | quality | minimal bundles, median | Nash quality | Nash envy-free |
        | --- | --- | --- | --- | --- | --- | --- | --- | --- | --- |
        """;

    public Procedure Procedure { get; }

    public string Family { get; }

    public int Size { get; }

    public Hint Hint { get; }

    public bool Trades { get; }

    public double MinimalBundles =>
        played.SelectMany(one => Parties.Both.Select(one.Exact.MinimalBundles)).Percentile(0.5);

    public double Questions(double share) =>
        played.SelectMany(one => one.Table.Players.Select(player => (double)player.Questions)).Percentile(share);

    public override string ToString()
    {
        var split = played.Where(one => one.Table.State.Outcome?.Bundles is not null).ToList();
        var quality = split.Select(one => one.Exact.Quality(one.Table.State.Outcome.Bundles)).Mean();
        var nash = split.Select(one => one.Exact.MaximumNashWelfare().Quality).Mean();
        var nashFair = played.Count(one => one.Exact.MaximumNashWelfare().EnvyFree);
        return $"| {Procedure}{(Trades ? ", then trades" : "")} | {Family} | {Size} | {Hint} | {Questions(0.5)} / {Questions(0.9)} | {split.Count}% | {quality:0.000} | {MinimalBundles:G3} | {nash:0.000} | {nashFair}% |"
            .Replace("NaN", "–", StringComparison.Ordinal);
    }
}
