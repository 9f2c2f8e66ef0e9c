namespace Benchmarks.Effort;

/// <summary>Questions and quality for each procedure by size, beside two baselines on the same cases.</summary>
internal static class EffortBenchmark
{
    public static void Run(string chartFile)
    {
        Console.WriteLine(Trial.Header);
        var trials = new List<Trial>();
        foreach (var trial in Trials())
        {
            Console.WriteLine(trial);
            trials.Add(trial);
        }

        if (chartFile is not null)
        {
            File.WriteAllText(
                chartFile,
                Chart.Draw([.. trials.Where(trial => trial is { Family: nameof(Families.Household), Hint: Hint.Stars, Trades: false })]));
        }
    }

    private static IEnumerable<Trial> Trials()
    {
        foreach (var size in new[] { 4, 8, 12, 30, 100, 200 })
        {
            yield return new(Procedure.Guided, Families.Household, size);
        }

        yield return new(Procedure.Guided, Families.Household, 30, trades: true);
        foreach (var hint in new[] { Hint.Ranking, Hint.Amounts, Hint.None })
        {
            yield return new(Procedure.Guided, Families.Household, 30, hint);
        }

        foreach (var family in new[]
        {
            Families.Priced,
            Families.FlatPrices,
            Families.HeavyTail,
            Families.Keepsakes,
            Families.Worthless,
            Families.House,
        })
        {
            yield return new(Procedure.Guided, family, 30);
        }

        foreach (var size in new[] { 4, 8, 12 })
        {
            yield return new(Procedure.Simplified, Families.Household, size);
        }

        foreach (var size in new[] { 4, 8, 12, 30 })
        {
            yield return new(Procedure.Original, Families.Household, size);
        }
    }
}
