namespace Benchmarks.People;

/// <summary>The guided procedure with parties who misjudge and slip.</summary>
internal static class PeopleBenchmark
{
    private static readonly PeopleTrial[] Main =
    [
        .. new[] { 5, 12, 30, 100 }.Select(size => new PeopleTrial("Stars", size)),
        .. new[] { Fallibility.Kind, Fallibility.Harsh, Fallibility.Assumed }
            .Select(errs => new PeopleTrial(errs.Name, 30) { Errs = errs }),
    ];

    private static readonly PeopleTrial[] Variations =
    [
        new("Whole questions", 30) { Questions = Questions.Whole },
        new("Items put in order", 30) { Hint = Hint.Ranking },
        new("Amounts given", 30) { Hint = Hint.Amounts },
        new("No rating", 30) { Hint = Hint.None },
        new("Prices on the list", 30) { Family = Families.Priced },
        .. new[] { Fallibility.Generous, Fallibility.Whimsical }
        .Select(errs => new PeopleTrial(errs.Name, 30) { Errs = errs }),
        new("Even points, many zeros", 30) { Family = Families.Points },
        new("Dear things and trinkets", 30) { Family = Families.TwoHeaps },
        new("Heavy-tailed prices", 30) { Family = Families.HeavyTail },
        new("Keepsakes", 30) { Family = Families.Keepsakes },
        new("A house outweighs the rest", 12) { Family = Families.House },
    ];

    public static void Run()
    {
        Console.WriteLine(PeopleTrial.Header);
        var main = Main.Select(trial => (trial, Report(trial))).ToList();
        foreach (var trial in Variations)
        {
            Report(trial);
        }

        Console.WriteLine();
        HunchBenchmark.Run(main);
    }

    private static List<PeopleTrial.Played> Report(PeopleTrial trial)
    {
        var played = trial.PlayAll();
        Console.WriteLine(trial.Row(played));
        return played;
    }
}
