namespace Benchmarks.Strategy;

/// <summary>What a cheat gains and what the honest party keeps, beside honest play on the same cases.</summary>
internal static class StrategyBenchmark
{
    private const int Cases = 200;

    private static readonly Cheat Honest = new("Honest");

    private static readonly (Cheat Cheat, Func<Random, int, Case> Family, bool FirstPass)[] Rows =
    [
        (new("Inflating favourites") { Reports = (own, _) => own * own }, Families.Household, false),
        (new("Flattening") { Reports = (own, _) => Math.Sqrt(own) }, Families.Household, false),
        (new("Copying the other's values") { Reports = (own, other) =>
            Math.Pow(own, 0.3) * Math.Pow(other, 0.7) }, Families.Household, false),
        (new("The same, with prices listed")
        {
            Reports = (own, other) => Math.Pow(own, 0.3) * Math.Pow(other, 0.7),
        }, Families.Priced, false),
        (new("Refusing under 60%") { HoldsOutFor = 0.6 }, Families.Household, false),
        (new("Ticking everything") { TicksEverything = true }, Families.Household, true),
        (new("Bidding 80%") { Bids = 0.8m }, Families.House, false),
    ];

    public static void Run()
    {
        Console.WriteLine("""
            | the first party's game | cheat's share, honest → cheating | other's share | other's least share, if exact | no split |
            | --- | --- | --- | --- | --- |
            """);
        foreach (var (cheat, family, firstPass) in Rows)
        {
            List<ByParty<double>> Shares(Cheat how, Fallibility errs, bool onlyIfCalledFair = false) =>
                [.. Enumerable.Range(0, Cases).AsParallel().AsOrdered().Select(seed =>
                {
                    var tastes = family(new Random(seed), 20);
                    var outcome = Play(how, tastes, firstPass, seed, errs);
                    return outcome?.Bundles is null || (onlyIfCalledFair && outcome.Basis is null)
                        ? null
                        : SharesOf(tastes, outcome);
                })];

            var (fair, gamed) = (Shares(Honest, Fallibility.Measured), Shares(cheat, Fallibility.Measured));
            var both = fair.Zip(gamed).Where(pair => pair.First is not null && pair.Second is not null).ToList();
            string Change(Party party) =>
                $"{100 * both.Average(pair => pair.First[party]):0.0}% → {100 * both.Average(pair => pair.Second[party]):0.0}%";
            string Failed(List<ByParty<double>> shares) => $"{100.0 * shares.Count(share => share is null) / Cases:0}%";

            var least = Shares(cheat, Fallibility.None, onlyIfCalledFair: true).Min(share => share?.Second);
            Console.WriteLine($"| {cheat.Name} | {Change(Party.First)} | {Change(Party.Second)} | {100 * least:0.0}% | {Failed(fair)} → {Failed(gamed)} |");
        }
    }

    /// <summary>Null if the rounds stall.</summary>
    private static Outcome Play(Cheat cheat, Case tastes, bool firstPass, int seed, Fallibility errs)
    {
        var request =
            Table.Request(tastes, Procedure.Guided) with { Questions = Questions.Short, FirstPass = firstPass };
        var table =
            new Table(request, seed)
            {
                Players = ByParty.Each(party => new SimulatedParty(tastes, party, Hint.Amounts, seed, errs)),
            };
        var reply = cheat.Play(tastes, Hint.Amounts, seed, errs);
        for (var tries = 0; tries < 500 && table.State.Phase is not (Phase.Settled or Phase.Stalled); tries++)
        {
            if (table.Prompt(Party.First) is not { } prompt)
            {
                table.Answer(Party.Second);
            }
            else if (table.Try(Party.First, reply(prompt, table.State.Play.Pile)) is not null)
            {
                AnswerConsistently(table, prompt);
            }
        }

        return table.State.Outcome;
    }

    /// <summary>
    /// A cheat's earlier answers bind them: to the truth or, where that would contradict a lie, to the lie.
    /// </summary>
    private static void AnswerConsistently(Table table, Prompt prompt)
    {
        var truth = table.Players.First.Reply(prompt, table.State.Play.Pile);
        if (table.Try(Party.First, truth) is not null && prompt.Kind == MoveKind.Compare)
        {
            table.Try(
                Party.First,
                truth with { Answer = truth.Answer == Preferred.Rest ? Preferred.Bundle : Preferred.Rest });
        }
    }

    /// <summary>Each party's share by their true values, with any payment.</summary>
    private static ByParty<double> SharesOf(Case tastes, Outcome outcome)
    {
        var (sides, payment) = (outcome.Bundles, outcome.Payment);
        double Cash(Party party) => payment is null ? 0 : (double)payment.Amount * (payment.From == party ? -1 : 1);
        return ByParty.Each(
            party =>
                (tastes[party].Worth(sides[party]) + Cash(party)) / tastes[party].Worth(sides.First | sides.Second));
    }
}
