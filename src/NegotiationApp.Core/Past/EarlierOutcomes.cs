using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Past;

/// <summary>The outcome that each ending gave, up to format 3. A record verifies only if it has just these.</summary>
internal static class EarlierOutcomes
{
    public static PublicEvent AfterDividing(PublicState state, ByParty<Bundle> split) =>
        state.HandedOut.NeedsWholeCheck || (state.HandedOut.Named.First.Count > 0 && state.Parts.Owed is null)
            ? new PileDivided(split)
            : ByAnswers(state, split.Plus(state.HandedOut.Sides), split.Together());

    public static OutcomeReached ByAnswers(PublicState state, ByParty<Bundle> sides, Bundle judged) =>
        Adding(
            state,
            new SettledPart(PartBasis.Answers, sides.Map(side => side & state.OnTheTable)),
            after => Vouched(after, FairnessBasis.Answers, judged));

    public static OutcomeReached ByBids(PublicState state, ByParty<Bundle> split, Payment? payment) =>
        Adding(
            state,
            new SettledPart(PartBasis.Bids, split.Plus(state.HandedOut.Sides)) { Owed = payment },
            after => !state.HandedOut.NeedsWholeCheck ? Vouched(after, FairnessBasis.Bids, state.Play.Pile)
                : Format2.Rules(state) ? Format2.AwaitingWholeCheck(after)
                : Unvouched(after));

    public static OutcomeReached ByCoin(PublicState state, ByParty<Bundle> split) =>
        Adding(
            state,
            new SettledPart(PartBasis.Coin, split.Plus(state.HandedOut.Sides)),
            after => Summed(after, OutcomeKind.CoinToss));

    public static OutcomeReached ByAgreement(
        PublicState state, ByParty<Bundle> sides, Payment? owed, MoneyShares? money) =>
        Adding(
            state,
            Agreed(state, sides, owed, money ?? state.Parts.Money),
            after => Summed(after, OutcomeKind.Adjusted));

    public static OutcomeReached Confirmed(PublicState state, Outcome adjusted) =>
        Adding(
            state,
            Agreed(state, adjusted.Bundles!, adjusted.AllOwed(), state.Parts.Money),
            _ => adjusted with { Kind = FairKind(adjusted.AllOwed()), Basis = FairnessBasis.WholeSplit });

    public static OutcomeReached WithNoPile(PublicState state) =>
        Adding(state, new SettledPart(PartBasis.Answers, state.HandedOut.Sides), after =>
            IsFairInParts(after, Bundle.Empty)
                ? Vouched(after, after.Parts.Owed is null ? FairnessBasis.Answers : FairnessBasis.Bids, Bundle.Empty)
                : Unvouched(after));

    public static OutcomeReached Restored(PublicState state, Outcome split) => Format2.Rules(state)
        ? new(Format2.SummedAgain(state, split))
        : ByAnswers(state, split.Bundles!, split.Covered());

    public static OutcomeReached Restated(PublicState state, Outcome before) => new(before.Basis switch
    {
        _ when Format2.Rules(state) => Format2.SummedAgain(state, before),
        null => Unvouched(state),
        FairnessBasis.WholeSplit when Summed(state, before.Kind) is var now =>
            (now.Bundles, now.AllOwed(), state.UnvouchedAs) == (before.Bundles, before.AllOwed(), null)
                ? now with { Basis = FairnessBasis.WholeSplit }
                : Unvouched(state),
        _ when before.Covered().Count == 0 => WithNoPile(state).Outcome,
        { } basis => Vouched(state, basis, before.Covered()),
    });

    public static Outcome Vouched(PublicState state, FairnessBasis basis, Bundle judged)
    {
        if (state.UnvouchedAs is not null || state.Parts.LeftOver.Count > 0)
        {
            return Unvouched(state);
        }

        var summed = Summed(state, OutcomeKind.EnvyFree);
        return summed with
        {
            Kind = FairKind(summed.AllOwed()),
            Basis = basis,
            Concerns = judged == summed.Divided() ? null : judged,
            InParts = IsFairInParts(state, judged) ? true : null,
            Outside = (state.Parts.Sold | state.Parts.Unsettled | state.Parts.AtListed | OnlyAwarded(state)).OrNull(),
        };
    }

    public static Outcome Summed(PublicState state, OutcomeKind kind)
    {
        var balance = LumpReckoning.Of(state.Parts, state.Estate);
        var outcome = new Outcome(state.Parts.LeftOver.Count > 0 ? OutcomeKind.Partial : kind)
        {
            Bundles = balance.Bundles,
            Payment = balance.Owed,
            Sold = Format2.Rules(state) ? null : balance.Sold.OrNull(),
            Unsettled = Format2.Rules(state) ? null : balance.Unsettled.OrNull(),
        };
        return balance.IsSettledUp
            ? outcome with
            {
                Money = balance.Money,
                Agreed = state.Parts.Owed,
                Owed = balance.Owed,
                Payment = balance.Payment,
                Transfers = balance.Transfers.Count > 0 ? balance.Transfers : null,
            }
            : outcome;
    }

    private static OutcomeReached Adding(PublicState state, SettledPart part, Func<PublicState, Outcome> outcome) =>
        new(outcome(state with { Parts = state.Parts.WithLump(part) }))
        {
            Part = Format2.Rules(state) ? null : part,
        };

    private static SettledPart Agreed(PublicState state, ByParty<Bundle> sides, Payment? owed, MoneyShares? money) =>
        new(PartBasis.Agreement, sides)
        {
            Owed = owed,
            Money = money,
            Priced = Format2.Rules(state) ? Bundle.Empty : sides.Plus(state.Items.Credits).Together(),
        };

    private static Outcome Unvouched(PublicState state) => Summed(state, state.UnvouchedAs ?? OutcomeKind.Adjusted);

    private static OutcomeKind FairKind(Payment? payment) =>
        payment is null ? OutcomeKind.EnvyFree : OutcomeKind.EnvyFreeWithPayment;

    private static bool IsFairInParts(PublicState state, Bundle judged)
    {
        if (Format2.Rules(state))
        {
            return Format2.IsFairInParts(state);
        }

        // What the list alone settles rests on nobody's answers or bids.
        var isListed = (OnlyAwarded(state) | state.Items.Credits.Together()).Count > 0;
        var hasParts = isListed
            ? state.Parts.Held.Count > 0
            : (state.Parts.Decided - judged).Count > 0 || state.Items.SharedMoney.Any();
        return hasParts && state.HandedOut.Sides.Together().IsSubsetOf(judged);
    }

    private static Bundle OnlyAwarded(PublicState state) => state.Items.Awarded.Together() - state.Parts.Held;
}
