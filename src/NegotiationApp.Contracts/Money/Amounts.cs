namespace NegotiationApp.Contracts.Money;

/// <summary>Each party's part of an account or a debt, as a program sends it: not yet checked.</summary>
internal sealed record MoneyAmounts(int Item, IReadOnlyList<decimal>? Amounts);

internal static class Amounts
{
    /// <summary>Refuses a sum that nobody could pay.</summary>
    public static Refusal? Check(this Currency currency, decimal amount, object what) => amount switch
    {
        < 0 or > Limits.Amount => Refusal.Invalid(RefusalCode.AmountOutOfRange, what),
        _ when amount % currency.SmallestUnit != 0 =>
            Refusal.Invalid(RefusalCode.AmountTooFine, what, currency.Code, currency.Decimals),
        _ => null,
    };
}
