using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Agreeing;

/// <param name="Side">All that the mover would have.</param>
/// <param name="Payment">
/// All that would be owed or, with money, what is paid beside it. Null leaves it as it is.
/// </param>
/// <param name="Money">Other amounts for some of the accounts and debts.</param>
internal sealed record SuggestChange(IReadOnlyList<int> Side, Payment? Payment, IReadOnlyList<MoneyAmounts?>? Money) : IMove
{
    public Refusal? Decide(Decision decision, Mover mover)
    {
        var state = decision.State;
        if (state is not { Phase: Phase.Settled, Outcome: { } outcome })
        {
            return Refusal.Conflict(RefusalCode.NoSplitToChange);
        }

        if (outcome.Divided().Subset(Side) is not { } side)
        {
            return Refusal.Missing("bundle", Expected.OwnSide);
        }

        var named = (Money ?? []).Where(line => line is { Amounts.Count: 2 })
            .Select(line => new MoneyShare(line!.Item, new(line.Amounts![0], line.Amounts[1])))
            .ToList();
        if (named.Count != (Money?.Count ?? 0) || !Changes.AreSharedOnce(state, named))
        {
            return Refusal.Invalid(RefusalCode.BadMoney);
        }

        var sides = ByParty.Split(outcome.Divided(), mover.Party, side);
        return Changes.Check(state, Payment) ?? Suggestions.Make(decision, new Suggestion(state.Version, mover.Party)
        {
            Bundles = sides,
            Payment = Changes.Real(Payment ?? (named.Count > 0 ? outcome.Payment : OwedWith(state, sides))),
            Money = named.Count > 0 ? outcome.Money!.With(named) : null,
        });
    }

    // A shortfall, or the listed value of an awarded thing, goes with its thing.
    private static Payment? OwedWith(PublicState state, ByParty<Bundle> sides)
    {
        var moved = new SettledPart(Footing.Agreement, sides) { Owed = state.Parts.Owed };
        return Reckoning.Of(state.Parts.With(moved), state.Estate).Owed;
    }
}

/// <summary>Another split, payment or sharing of the accounts, of the parties' own making.</summary>
internal static class Changes
{
    public static Refusal? Objection(PublicState state, Suggestion change)
    {
        if (state is not { Phase: Phase.Settled, Outcome: { } outcome })
        {
            return Refusal.Conflict(RefusalCode.NoSplitToChange);
        }

        if (change.Bundles is not { } sides
            || outcome.Divided().Subset([.. sides.First, .. sides.Second]) != outcome.Divided())
        {
            return Refusal.Missing("bundle", Expected.OwnSide);
        }

        var payment = change.Money is not null ? outcome.Payment
            : state.UnderEarlierRules ? outcome.ForTheThings()
            : outcome.AllOwed();
        var isTheSame =
            sides == outcome.Bundles
                && change.Payment == Real(payment)
                && change.Money?.Equals(outcome.Money) is not false;
        return Check(state, change.Payment)
            ?? (change.Money is { } money ? Check(state, money) : null)
            ?? (isTheSame ? Refusal.Invalid(RefusalCode.NothingWouldChange) : null);
    }

    public static OutcomeReached Taking(PublicState state, Suggestion change)
    {
        // What the accounts give one party beyond their claim counts towards all that is owed.
        var owed = change.Money is { } money
            ? Payment.Net(
                change.Payment, Payment.FromFirst(MoneyShares.ByClaims(state.Estate).OfFirst() - money.OfFirst()))
            : change.Payment;
        return Outcomes.ByAgreement(state, change.Bundles!, owed, change.Money);
    }

    /// <summary>A payment of nothing is no payment.</summary>
    public static Payment? Real(Payment? payment) => payment is { Amount: > 0 } ? payment : null;

    public static bool AreSharedOnce(PublicState state, IEnumerable<MoneyShare> shares) =>
        Bundle.Of(state.Items.SharedMoney.Select(line => line.Id))
            .Subset([.. shares.Select(share => share.Item)]) is not null;

    public static Refusal? Check(PublicState state, Payment? payment) => payment switch
    {
        null => null,
        _ when !Enum.IsDefined(payment.From) => Refusal.Invalid(RefusalCode.BadPayer),
        _ => state.Estate.Currency.Check(payment.Amount, PhraseCode.Payment),
    };

    private static Refusal? Check(PublicState state, MoneyShares money) =>
        AreSharedOnce(state, money) && money.Count == state.Items.SharedMoney.Count()
            ? money.Select(share => Check(state, share)).FirstOrDefault(refusal => refusal is not null)
            : Refusal.Invalid(RefusalCode.BadMoney);

    private static Refusal? Check(PublicState state, MoneyShare share)
    {
        var (name, whole) = (state.Items[share.Item].Name, state.Items[share.Item].Value!.Value);
        return share.Amounts.Any(amount => Math.Abs(amount) > Math.Abs(whole)) || share.Amounts.Sum() != whole
            ? Refusal.Invalid(RefusalCode.MoneyDoesNotAddUp, name, state.Money(whole))
            : state.Estate.Currency.Check(Math.Abs(share.Amounts.First), PhraseCode.AmountOf.With(name));
    }
}
