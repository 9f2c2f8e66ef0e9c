using static Simulation.History;

namespace Core.Tests;

/// <summary>
/// A second calculation of what is owed, from the rules in docs/money.md. It uses nothing of the ledger, keeps its own
/// facts and rounds nothing.
/// </summary>
internal sealed class NaiveLedger(History history, Bundle ofFirst)
{
    private readonly Dictionary<int, decimal> listed =
        history.List.Index().ToDictionary(line => line.Index + 1, line => Math.Abs(line.Item.Value.Value));

    private readonly Dictionary<int, decimal> lateLoans = new() { [HouseLine] = 0, [Car] = 0, [Boat] = 0, [Sofa] = 0 };
    private readonly HashSet<int> withFirst = [.. ofFirst];
    private decimal firstShare = (decimal)history.Claims.First / history.Claims.Sum();
    private decimal? housePrice = history.House == HouseWent.AtAPrice ? LowerBid + 200_000 : null;
    private bool isHouseSold;
    private decimal lateDebts;
    private decimal sidePayment;
    private decimal pensionDifference;

    public decimal OwedByFirst =>
        lateLoans.Keys.Sum(thing => CountsAt(thing) * (withFirst.Contains(thing) ? 1 - firstShare : -firstShare))
        - (listed[Deposit] * (1 - firstShare))
        + sidePayment;

    public decimal PensionOfFirst => Math.Clamp((listed[Pension] * firstShare) + pensionDifference, 0, listed[Pension]);

    /// <summary>Accounts, pension and debts, with the payment.</summary>
    public decimal MoneyOfFirst => ((Cash + listed[Pension]) * firstShare) - OwedByFirst;

    private decimal Cash => listed[Savings] - listed[Card] - lateDebts;

    /// <param name="cashOfFirst">What the first party had of accounts and debts, which a trade leaves as it is.</param>
    public void Make(Amendment step, decimal cashOfFirst)
    {
        switch (step)
        {
            case Amendment.Correct(var line, var amount):
                listed[line] = amount;
                break;
            case Amendment.HandOver(var thing):
                withFirst.SymmetricExceptWith([thing]);
                break;
            case Amendment.AddLoan(var thing, var amount):
                lateLoans[thing] += amount;
                break;
            case Amendment.AddDebt(var amount):
                lateDebts += amount;
                break;
            case Amendment.AgreeTotal(var total):
                sidePayment += total - OwedByFirst;
                break;
            case Amendment.TakeOption(var claim, var keeper, var price, var percentToFirst):
                (firstShare, housePrice, isHouseSold) = (claim / (claim + 2m), price, keeper is null);
                _ = keeper == Party.First ? withFirst.Add(HouseLine) : withFirst.Remove(HouseLine);
                pensionDifference = percentToFirst is { } part
                    ? Math.Round(listed[Pension] * part / 100, 2) - (listed[Pension] * firstShare)
                    : pensionDifference;
                break;
            case Amendment.TradePension(var percent, var paid):
                var pension = Math.Round(listed[Pension] * percent / 100, 2);
                pensionDifference = pension - (listed[Pension] * firstShare);
                sidePayment += MoneyOfFirst - (cashOfFirst + pension - paid);
                break;
        }
    }

    private decimal CountsAt(int thing) => thing switch
    {
        HouseLine when isHouseSold => lateLoans[thing],
        HouseLine => (housePrice ?? listed[HouseLine]) - listed[Mortgage],
        Car => listed[Car],

        // It went by answers, with a loan of 2,000.
        Boat => 2000 - listed[BoatLoan] - Math.Max(0, 2000 - listed[Boat]),
        _ => 0,
    } - lateLoans[thing];
}
