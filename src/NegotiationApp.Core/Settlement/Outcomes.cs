namespace NegotiationApp.Core.Settlement;

/// <summary>
/// The outcome that each ending gives: one more part, and what all the parts come to. All of it is public, so the
/// audit works out the same.
/// </summary>
internal static class Outcomes
{
    /// <summary>What follows once both parties' answers stand behind a split of the pile.</summary>
    public static PublicEvent AfterDividing(PublicState state, ByParty<Bundle> split) =>
        state is { HandedOut.NeedsWholeCheck: true } or { HandedOut.Named.First.Count: > 0, Parts.Owed: null }
            ? new PileDivided(split)
            : ByAnswers(state, split.Plus(state.HandedOut.Sides), split.Together());

    /// <param name="sides">Who gets all that is on the table.</param>
    /// <param name="judged">Those of the things that the answers are about.</param>
    public static OutcomeReached ByAnswers(PublicState state, ByParty<Bundle> sides, Bundle judged) =>
        Adding(
            state,
            new SettledPart(Footing.Answers, sides.Map(side => side & state.OnTheTable)),
            after => Vouched(after, Basis.Answers, judged));

    /// <summary>
    /// Bids do not vouch for what a first pass settled, so after one both must still confirm the whole.
    /// </summary>
    public static OutcomeReached ByBids(PublicState state, ByParty<Bundle> split, Payment? payment) =>
        Adding(
            state,
            new SettledPart(Footing.Bids, split.Plus(state.HandedOut.Sides)) { Owed = payment },
            after => !state.HandedOut.NeedsWholeCheck ? Vouched(after, Basis.Bids, state.Play.Pile)
                : state.UnderEarlierRules ? EarlierRules.AwaitingWholeCheck(after)
                : Unvouched(after));

    public static OutcomeReached ByCoin(PublicState state, ByParty<Bundle> split) =>
        Adding(
            state,
            new SettledPart(Footing.Coin, split.Plus(state.HandedOut.Sides)),
            after => Summed(after, OutcomeKind.CoinToss));

    /// <param name="owed">All that is owed. Nothing is added to it afterwards.</param>
    public static OutcomeReached ByAgreement(
        PublicState state, ByParty<Bundle> sides, Payment? owed, MoneyShares? money) =>
        Adding(
            state,
            Agreed(state, sides, owed, money ?? state.Parts.Money),
            after => Summed(after, OutcomeKind.Adjusted));

    /// <summary>An adjusted split, once both have said that their side is enough.</summary>
    public static OutcomeReached Confirmed(PublicState state, Outcome adjusted) =>
        Adding(
            state,
            Agreed(state, adjusted.Bundles!, adjusted.AllOwed(), state.Parts.Money),
            _ => adjusted with { Kind = FairKind(adjusted.AllOwed()), Basis = Basis.WholeSplit });

    /// <summary>
    /// With nothing left in the pile: fair where bids or shared money settled all, and otherwise only agreed.
    /// </summary>
    public static OutcomeReached WithNoPile(PublicState state) =>
        Adding(state, new SettledPart(Footing.Answers, state.HandedOut.Sides), after =>
            IsFairInParts(after, Bundle.Empty)
                ? Vouched(after, after.Parts.Owed is null ? Basis.Answers : Basis.Bids, Bundle.Empty)
                : Unvouched(after));

    /// <summary>The split from before a correction, which the answers still support.</summary>
    public static OutcomeReached Restored(PublicState state, Outcome split) => state.UnderEarlierRules
        ? new(EarlierRules.SummedAgain(state, split))
        : ByAnswers(state, split.Bundles!, split.Covered());

    /// <summary>The same parts, after the list has changed in a way that nobody is asked about.</summary>
    public static OutcomeReached Restated(PublicState state, Outcome before) => new(before.Basis switch
    {
        _ when state.UnderEarlierRules => EarlierRules.SummedAgain(state, before),
        null => Unvouched(state),
        Basis.WholeSplit when Summed(state, before.Kind) is var now =>
            (now.Bundles, now.AllOwed(), state.UnvouchedAs) == (before.Bundles, before.AllOwed(), null)
                ? now with { Basis = Basis.WholeSplit }
                : Unvouched(state),
        _ when before.Covered().Count == 0 => WithNoPile(state).Outcome,
        { } basis => Vouched(state, basis, before.Covered()),
    });

    public static Outcome Deadlock(PublicState state, int? stickingItem) => new(OutcomeKind.Deadlock)
    {
        Basis = Basis.Answers,
        Concerns = state.Parts.Bundles.Plus(state.HandedOut.Sides) == ByParty.Nothing ? null : state.Play.Pile,
        StickingItem = stickingItem,
    };

    /// <summary>The parts' outcome, called fair unless the settlement has lost that name.</summary>
    public static Outcome Vouched(PublicState state, Basis basis, Bundle judged)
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
        var balance = Reckoning.Of(state.Parts, state.Estate);
        var outcome = new Outcome(state.Parts.LeftOver.Count > 0 ? OutcomeKind.Partial : kind)
        {
            Bundles = balance.Bundles,
            Payment = balance.Owed,
            Sold = state.UnderEarlierRules ? null : balance.Sold.OrNull(),
            Unsettled = state.UnderEarlierRules ? null : balance.Unsettled.OrNull(),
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
        new(outcome(state with { Parts = state.Parts.With(part) }))
        {
            Part = state.UnderEarlierRules ? null : part,
        };

    private static SettledPart Agreed(PublicState state, ByParty<Bundle> sides, Payment? owed, MoneyShares? money) =>
        new(Footing.Agreement, sides)
        {
            Owed = owed,
            Money = money,
            Priced = state.UnderEarlierRules ? Bundle.Empty : sides.Plus(state.Items.Credits).Together(),
        };

    private static Outcome Unvouched(PublicState state) => Summed(state, state.UnvouchedAs ?? OutcomeKind.Adjusted);

    private static OutcomeKind FairKind(Payment? payment) =>
        payment is null ? OutcomeKind.EnvyFree : OutcomeKind.EnvyFreeWithPayment;

    /// <summary>
    /// Whether the settlement has other parts than the one just judged, and nothing was handed out that nobody judged.
    /// </summary>
    private static bool IsFairInParts(PublicState state, Bundle judged)
    {
        if (state.UnderEarlierRules)
        {
            return EarlierRules.IsFairInParts(state);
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
