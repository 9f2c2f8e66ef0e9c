using CsCheck;

namespace Core.Tests;

public class LedgerPropertyTests
{
    private const decimal Rounding = 0.02m;

    [Fact]
    public void After_any_history_the_sums_are_those_of_a_naive_calculation() => History.Any.Check(120, history =>
    {
        var table = history.Settled();
        var naive = new NaiveLedger(history, table.State.Outcome.Bundles.First);
        foreach (var step in history.Steps)
        {
            var cash = table.View().SoFar.Money.Where(share => share.Item != History.Pension);
            naive.Make(step, cash.Sum(share => share.Amounts.First));
            var balance = History.Make(table, step).View().SoFar;
            var first = balance.Positions.First;

            Assert.InRange((balance.Owed?.Signed() ?? 0) - naive.OwedByFirst, -Rounding, Rounding);
            Assert.InRange(first.Pensions - naive.PensionOfFirst, -Rounding, Rounding);
            Assert.InRange(first.Money + first.Pensions - naive.MoneyOfFirst, -Rounding, Rounding);
            Assert.Equal(balance.Owed?.OrNull(), balance.Entries.Total().OrNull());
            Assert.Equal(balance.Payment, table.State.Outcome.Payment);
        }

        Assert.Null(Verifier.Verify(table.Record()).Refusal?.Message);
    });

    [Fact]
    public void The_same_facts_give_the_same_sums_in_any_order()
    {
        var orders =
            from history in History.Of(History.OfOneFact)
            let steps = history.Steps.DistinctBy(FactOf).ToArray()
            from shuffled in Gen.Shuffle(steps)
            select (One: history with { Steps = steps }, Other: history with { Steps = shuffled });

        orders.Check(60, pair => Assert.Equal(Sums(pair.One), Sums(pair.Other)));
    }

    // Of two corrections to one line, the later counts, so those are not the same facts in another order.
    private static object FactOf(Amendment step) => step is Amendment.Correct correct ? correct.Line : step;

    private static string Sums(History history)
    {
        var balance = history.Played().View().SoFar;
        return Moves.Json(new object[] { balance.Entries, balance.Payment, balance.Positions });
    }
}
