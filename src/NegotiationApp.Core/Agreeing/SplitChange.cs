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
        if (named.Count != (Money?.Count ?? 0) || !SplitChange.AreSharedOnce(state, named))
        {
            return Refusal.Invalid(RefusalCode.BadMoney);
        }

        var sides = ByParty.Split(outcome.Divided(), mover.Party, side);
        return SplitChange.Check(state, Payment) ?? Suggestions.Make(decision, new Suggestion(state.Version, mover.Party)
        {
            Bundles = sides,
            Payment = (Payment ?? (named.Count > 0 ? outcome.Payment : OwedWith(state, sides)))?.OrNull(),
            Money = named.Count > 0 ? outcome.Money!.With(named) : null,
        });
    }

    // Each thing's entry goes with it.
    private static Payment? OwedWith(PublicState state, ByParty<Bundle> sides) =>
        Reckoning.Of(state.Facts.With(new SettledPart(PartBasis.Agreement, sides))).Owed;
}

/// <summary>Another split, payment or sharing of the accounts, of the parties' own making.</summary>
internal sealed record SplitChange(ByParty<Bundle>? Sides, Payment? Payment, MoneyShares? Money) : ISuggestion
{
    public static bool AreSharedOnce(PublicState state, IEnumerable<MoneyShare> shares) =>
        Bundle.Of(state.Items.SharedMoney.Select(line => line.Id))
            .Subset([.. shares.Select(share => share.Item)]) is not null;

    public static Refusal? Check(PublicState state, Payment? payment) => payment switch
    {
        null => null,
        _ when !Enum.IsDefined(payment.From) => Refusal.Invalid(RefusalCode.BadPayer),
        _ => state.Estate.Currency.Check(payment.Amount, PhraseCode.Payment),
    };

    public Refusal? Objection(PublicState state) =>
        Unsound(state) ?? (ChangesNothing(state.Outcome!) ? Refusal.Invalid(RefusalCode.NothingWouldChange) : null);

    public Refusal? Unsound(PublicState state)
    {
        if (state is not { Phase: Phase.Settled, Outcome: { } outcome })
        {
            return Refusal.Conflict(RefusalCode.NoSplitToChange);
        }

        return Sides is null || outcome.Divided().Subset([.. Sides.First, .. Sides.Second]) != outcome.Divided()
            ? Refusal.Missing("bundle", Expected.OwnSide)
            : Check(state, Payment) ?? (Money is null ? null : Check(state, Money));
    }

    public IEnumerable<PublicEvent> Taking(PublicState state)
    {
        var moved = state.Facts.With(new SettledPart(PartBasis.Agreement, Sides!));
        var deals = (Money is null ? moved.Owing(Payment) : moved.Sharing(Money, Payment)).Deals;
        var sums = new SumsAgreed(deals.SidePayment, deals.Differences);
        if (sums != new SumsAgreed(state.Deals.SidePayment, state.Deals.Differences))
        {
            yield return sums;
        }

        yield return Outcomes.ByAgreement(sums.Apply(state), Sides!);
    }

    public Phrase Made(object by) => EventCode.ChangeSuggested.With(by);

    private bool ChangesNothing(Outcome outcome) =>
        Sides == outcome.Bundles
        && Payment == (Money is null ? outcome.AllOwed() : outcome.Payment)?.OrNull()
        && Money?.Equals(outcome.Money) is not false;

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
