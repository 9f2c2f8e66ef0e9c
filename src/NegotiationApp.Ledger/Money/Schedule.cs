namespace NegotiationApp.Ledger.Money;

/// <summary>Monthly, with the first on the payment's date.</summary>
/// <param name="Interest">Per cent a year, on what is still owed.</param>
internal sealed record Instalments(int Count, decimal? Interest = null);

/// <summary>A part of a payment that is due before the rest.</summary>
internal sealed record FirstSum(decimal Amount, DateOnly By);

/// <param name="Amount">What is paid on the day, interest included.</param>
internal sealed record Instalment(DateOnly Due, decimal Amount, decimal Interest);

/// <summary>A payment by equal monthly instalments. The last takes up the rounding, so they add up exactly.</summary>
internal static class Schedule
{
    private const decimal DaysInAYear = 365;

    /// <summary>With fewer instalments than planned, if the sum has shrunk to less than so many can share.</summary>
    public static IReadOnlyList<Instalment> Fitted(
        decimal sum, DateOnly first, Instalments plan, Currency currency, FirstSum? before = null) =>
        Enumerable.Range(1, plan.Count).Reverse()
            .Select(count => Of(sum, first, plan with { Count = count }, currency, before))
            .FirstOrDefault(schedule => schedule is { Count: > 1 }) ?? [];

    /// <summary>After a first sum, the rest bears simple interest from its date until the next payment.</summary>
    public static IReadOnlyList<Instalment>? Of(
        decimal sum, DateOnly first, Instalments plan, Currency currency, FirstSum? before)
    {
        if (before is null)
        {
            return Of(sum, first, plan, currency);
        }

        var rest = sum - before.Amount;
        var years = (first.DayNumber - before.By.DayNumber) / DaysInAYear;
        var interest = currency.Round(rest * (plan.Interest ?? 0) / 100 * years);
        return Of(rest, first, plan, currency)?.ToList() is [var next, .. var others]
            ? [new(before.By, before.Amount, 0), new(next.Due, next.Amount + interest, interest), .. others]
            : null;
    }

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
