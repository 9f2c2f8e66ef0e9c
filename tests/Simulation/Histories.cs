using CsCheck;
using static NegotiationApp.Ledger.Bundles.Party;

namespace Simulation;

internal enum HouseWent
{
    Awarded,
    AtItsReserve,
    AtAPrice,
}

/// <summary>Something on which both agree after the split.</summary>
internal abstract record Amendment
{
    internal sealed record Correct(int Line, decimal Amount) : Amendment;

    internal sealed record HandOver(int Thing) : Amendment;

    internal sealed record AddLoan(int On, decimal Amount) : Amendment;

    internal sealed record AddDebt(decimal Amount) : Amendment;

    internal sealed record AgreeTotal(decimal FromFirst) : Amendment;

    internal sealed record TradePension(int PercentToFirst, decimal PaidByFirst) : Amendment;

    /// <param name="Keeper">Null sells the house.</param>
    internal sealed record TakeOption(int FirstClaim, Party? Keeper, decimal? Price, int? PensionPercent) : Amendment;

    internal sealed record Confirm : Amendment;
}

/// <summary>A settled case with every kind of line, and what both then agreed, in order.</summary>
internal sealed record History(HouseWent House, Party Keeper, int FirstClaim, Amendment[] Steps)
{
    public const int HouseLine = 1, Mortgage = 2, Car = 3, Savings = 4, Pension = 5, Card = 6, Deposit = 7;
    public const int Boat = 8, BoatLoan = 9, Sofa = 10;
    public const decimal LowerBid = 230_000;

    private static readonly Gen<decimal> Amount = Gen.Int[1, 40_000_000].Select(cents => cents / 100m);
    private static readonly Gen<decimal> EitherWay = Gen.Int[-9_000_000, 9_000_000].Select(cents => cents / 100m);
    private static readonly Gen<int> Thing =
        Gen.Int[0, 3].Select(at => new[] { HouseLine, Car, Boat, Sofa }[at]);

    /// <summary>Steps that change one fact each, whatever the sums are when they are made.</summary>
    public static readonly Gen<Amendment> OfOneFact = Gen.Frequency<Amendment>(
        (5, Gen.Select(Gen.Int[HouseLine, Sofa], Amount, (line, amount) => new Amendment.Correct(line, amount))),
        (2, Thing.Select(thing => new Amendment.HandOver(thing))),
        (1, Gen.Select(Thing, Amount, (thing, amount) => new Amendment.AddLoan(thing, amount))),
        (1, Amount.Select(amount => new Amendment.AddDebt(amount))),
        (1, Gen.Const(new Amendment.Confirm())));

    public static readonly Gen<History> Any = Of(Gen.Frequency<Amendment>(
        (5, OfOneFact),
        (2, Gen.Select(
            Gen.Int[1, 4],
            Gen.Enum<Party>().Nullable(),
            Amount.Nullable(0.5),
            Gen.Int[0, 100].Nullable(0.5),
            (claim, keeper, price, percent) => new Amendment.TakeOption(claim, keeper, keeper is null ? null : price, percent))),
        (1, EitherWay.Select(total => new Amendment.AgreeTotal(total))),
        (1, Gen.Select(Gen.Int[0, 100], EitherWay, (percent, paid) => new Amendment.TradePension(percent, paid)))));

    public ByParty<int> Claims => new(FirstClaim, 2);

    public ItemDraft[] List =>
    [
        House == HouseWent.Awarded
            ? new("House", 400_000) { AwardedTo = Keeper }
            : new("House", 400_000) { Reserve = true },
        new("Mortgage", -200_000, PartOf: HouseLine),
        new("Car", 15_000) { AwardedTo = Second },
        new("Savings", 30_000) { Money = true, Holder = First },
        new("Pension", 180_000) { Money = true, Pension = true, Holder = Second },
        new("Card", -6000) { Money = true },
        new("Deposit", 20_000) { CreditTo = First },
        new("Boat", 3000),
        new("Boat loan", -2000, PartOf: Boat),
        .. Enumerable.Range(0, 9).Select(at => new ItemDraft($"Chair {(char)('A' + at)}", 1000)),
    ];

    public static Gen<History> Of(Gen<Amendment> step) => Gen.Select(
        Gen.Enum<HouseWent>(),
        Gen.Enum<Party>(),
        Gen.Int[2, 3],
        step.Array[0, 12],
        (house, keeper, claim, steps) => new History(house, keeper, claim, steps));

    public override string ToString() => $"{House} to {Keeper}, {FirstClaim}:2, {string.Join<Amendment>(", ", Steps)}";

    /// <summary>The case before any of the steps.</summary>
    public Table Settled()
    {
        var table = Sheets.Open(List, request => request with { Claims = [.. Claims] });
        if (House != HouseWent.Awarded)
        {
            table.Agree(WayOut.PaymentForItems)
                .Bid(Keeper, 260_000)
                .Bid(Keeper.Other(), [House == HouseWent.AtAPrice ? LowerBid : null]);
        }

        return table.Settle();
    }

    public Table Played() => Steps.Aggregate(Settled(), Make);

    /// <summary>Makes a step with the moves that the parties would use. One that changes nothing is left out.</summary>
    public static Table Make(Table table, Amendment step)
    {
        if (step is Amendment.Confirm)
        {
            return table.Vouch(Second, enough: false).Vouch(First).Vouch(Second);
        }

        if (step is Amendment.HandOver(var thing) && table.View().SoFar.Sold.Contains(thing))
        {
            return table;
        }

        var refusal = table.Try(First, MoveFor(step, table.State));
        return refusal is null ? table.Take(Second)
            : refusal.Code is RefusalCode.LineUnchanged or RefusalCode.NothingWouldChange ? table
            : throw new InvalidOperationException(refusal.Message);
    }

    private static Move MoveFor(Amendment step, SessionState state)
    {
        var (items, side) = (state.Items, state.Outcome.Bundles.First);
        var change = new Move { Kind = MoveKind.SuggestChange, Bundle = [.. side] };
        var late = new Move { Kind = MoveKind.SuggestItem };
        return step switch
        {
            Amendment.Correct(var line, var amount) => new Move
            {
                Kind = MoveKind.SuggestEdit,
                Item = line,
                Draft = items[line].ToDraft() with { Value = amount * Math.Sign(items[line].Value.Value) },
            },
            Amendment.HandOver(var thing) => change with { Bundle = [.. side ^ Bundle.Of(thing)] },
            Amendment.AddLoan(var thing, var amount) => late with { Draft = new("Late loan", -amount, PartOf: thing) },
            Amendment.AddDebt(var amount) => late with { Draft = new("Late debt", -amount) { Money = true } },
            Amendment.AgreeTotal(var total) => change with { Payment = Payment.FromFirst(total) },
            Amendment.TradePension(var percent, var paid) => change with
            {
                Payment = Payment.FromFirst(paid),
                Money = [Shared(items[Pension].Value.Value, percent)],
            },
            Amendment.TakeOption(var claim, var keeper, var price, var percent) => new Move
            {
                Kind = MoveKind.SuggestOption,
                Option = new()
                {
                    Claims = [claim, 2],
                    Things = [new(HouseLine) { AwardedTo = keeper, Price = price, Place = keeper is null ? Place.Sell : null }],
                    Money = percent is null ? null : [new(Pension, [.. Shared(items[Pension].Value.Value, percent.Value).Amounts])],
                },
            },
            _ => throw new ArgumentOutOfRangeException(nameof(step)),
        };
    }

    private static MoneyAmounts Shared(decimal whole, int percent)
    {
        var first = Math.Round(whole * percent / 100, 2);
        return new(Pension, [first, whole - first]);
    }
}
