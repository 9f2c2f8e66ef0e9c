namespace NegotiationApp.Ledger.Money;

/// <summary>Monthly, with the first on the payment's date.</summary>
/// <param name="Interest">Per cent a year, on what is still owed.</param>
internal sealed record Instalments(int Count, decimal? Interest = null);

/// <param name="Amount">What is paid on the day, interest included.</param>
internal sealed record Instalment(DateOnly Due, decimal Amount, decimal Interest);

/// <summary>A payment by equal monthly instalments. The last takes up the rounding, so they add up exactly.</summary>
internal static class Schedule
{
    /// <summary>With fewer instalments than planned, if the sum has shrunk to less than so many can share.</summary>
    public static IReadOnlyList<Instalment> Fitted(decimal sum, DateOnly first, Instalments plan, Currency currency) =>
        Enumerable.Range(2, plan.Count - 1).Reverse()
            .Select(count => Of(sum, first, plan with { Count = count }, currency))
            .FirstOrDefault(schedule => schedule is not null) ?? [];

    /// <summary>Interest runs from the first instalment. Null if the sum is too small for so many.</summary>
    public static IReadOnlyList<Instalment>? Of(decimal sum, DateOnly first, Instalments plan, Currency currency)
    {
        var monthly = (plan.Interest ?? 0) / 1200;
        var each =
            Math.Round(sum / PresentValueOfOneEach(plan.Count, monthly), currency.Decimals, MidpointRounding.ToZero);
        var (schedule, left) = (new List<Instalment>(), sum);
        for (var month = 0; month < plan.Count; month++)
        {
            var interest = month == 0 ? 0 : currency.Round(left * monthly);
            var amount = month == plan.Count - 1 ? left + interest : each;
            schedule.Add(new Instalment(first.AddMonths(month), amount, interest));
            left += interest - amount;
        }

        return schedule.TrueForAll(instalment => instalment.Amount > 0) ? schedule : null;
    }

    private static decimal PresentValueOfOneEach(int count, decimal monthly) =>
        Enumerable.Range(0, count).Aggregate(0m, (later, _) => 1 + (later / (1 + monthly)));
}
