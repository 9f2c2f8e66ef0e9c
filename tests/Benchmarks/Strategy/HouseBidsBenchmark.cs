namespace Benchmarks.Strategy;

/// <summary>What the house costs its buyer when someone is short of cash, must keep it, or bids it up.</summary>
internal static class HouseBidsBenchmark
{
    private const int Cases = 1000;
    private const decimal Equity = 190_000;

    // The spread, in logs, of what the equity is worth to a person, and of how well they know that.
    private const double Liking = 0.15;
    private const double Misjudging = 0.1;

    /// <summary>
    /// Each bid follows from what its maker thinks the equity is worth, and from their guess at the other's bid.
    /// </summary>
    private static readonly (string Name, Func<decimal, decimal> Ada, Func<decimal, decimal, decimal> Ben)[] Rows =
    [
        ("Both bid what they think it is worth", worth => worth, (worth, _) => worth),
        ("Ben can raise only $40,000", worth => worth, (_, _) => 40_000),
        ("The same, and Ada knows it", _ => 40_001, (_, _) => 40_000),
        ("Ada must keep it, and bids double", worth => 2 * worth, (worth, _) => worth),
        ("The same, and Ben bids 80% of his guess at her bid", worth => 2 * worth, (_, guess) => 0.8m * guess),
    ];

    public static void Run()
    {
        Console.WriteLine("""
            | the bidders | reserve | Ada keeps it | Ben keeps it | sold | the buyer owes, median | under half the listed equity |
            | --- | --- | --- | --- | --- | --- | --- |
            """);
        foreach (var (row, reserve) in Rows.SelectMany(row => new[] { (row, false), (row, true) }))
        {
            var outcomes =
                Enumerable.Range(0, Cases).Select(seed => Play(row.Ada, row.Ben, reserve, new Random(seed))).ToList();
            var owed = outcomes.Where(outcome => outcome.Sold is null)
                .Select(outcome => outcome.AllOwed().Amount)
                .Order()
                .ToList();
            string Share(int count) => $"{100.0 * count / Cases:0}%";
            string Keeps(Party party) => Share(outcomes.Count(outcome => outcome.Bundles[party].Count > 0));
            Console.WriteLine(
                $"| {row.Name} | {(reserve ? "yes" : "no")} | {Keeps(Party.First)} | {Keeps(Party.Second)} | {Share(Cases - owed.Count)} "
                + $"| {(owed.Count > 0 ? $"${owed[owed.Count / 2]:N0}" : "–")} | {Share(owed.Count(amount => amount < Equity / 2))} |");
        }
    }

    private static Outcome Play(
        Func<decimal, decimal> ada, Func<decimal, decimal, decimal> ben, bool reserve, Random random)
    {
        decimal Noise(double spread) =>
            (decimal)Math.Exp(
                spread * Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble()));
        decimal Judged() => Equity * Noise(Liking) * Noise(Misjudging);

        var first = Math.Round(ada(Judged()));
        var second = Math.Round(ben(Judged(), first * Noise(2 * Misjudging)));
        return Sheets.Open([Sheets.House[0] with { Reserve = reserve }, Sheets.House[1]])
            .Agree(WayOut.PaymentForItems).Bid(Party.First, first).Bid(Party.Second, second).View().Outcome;
    }
}
