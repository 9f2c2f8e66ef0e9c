namespace NegotiationApp.Core.Settlement;

/// <summary>
/// The outcome that each ending gives: one more part, and what all the parts come to. All of it is public, so the
/// audit works out the same.
/// </summary>
internal static class Outcomes
{
    /// <summary>What follows once both parties' answers stand behind a split of the pile.</summary>
    public static PublicEvent AfterDividing(PublicState state, ByParty<Bundle> split) =>
        state.HandedOut.NeedsWholeCheck
        || (state.HandedOut.Named.First.Count > 0 && Reckoning.Of(state.Facts).Agreed is null)
            ? new PileDivided(split)
            : ByAnswers(state, split.Plus(state.HandedOut.Sides), split.Together());

    /// <param name="sides">Who gets all that is on the table.</param>
    /// <param name="judged">Those of the things that the answers are about.</param>
    public static OutcomeReached ByAnswers(PublicState state, ByParty<Bundle> sides, Bundle judged) =>
        Adding(
            state,
            new SettledPart(PartBasis.Answers, sides.Map(side => side & state.OnTheTable)),
            after => Vouched(after, FairnessBasis.Answers, judged));

    /// <summary>
    /// Bids do not vouch for what a first pass settled, so after one both must still confirm the whole.
    /// </summary>
    public static OutcomeReached ByBids(PublicState state, ByParty<Bundle> split, Payment payment) => Adding(
        state,
        new SettledPart(PartBasis.Bids, split.Plus(state.HandedOut.Sides)) { Owed = payment },
        after => state.HandedOut.NeedsWholeCheck ? Unvouched(after) : Vouched(after, FairnessBasis.Bids, state.Play.Pile));

    public static OutcomeReached ByCoin(PublicState state, ByParty<Bundle> split) =>
        Adding(
            state,
            new SettledPart(PartBasis.Coin, split.Plus(state.HandedOut.Sides)),
            after => Summed(after, OutcomeKind.CoinToss));

    public static OutcomeReached ByAgreement(PublicState state, ByParty<Bundle> sides) =>
        Adding(state, new SettledPart(PartBasis.Agreement, sides), after => Summed(after, OutcomeKind.Adjusted));

    /// <summary>An adjusted split, once both have said that their side is enough.</summary>
    public static OutcomeReached Confirmed(PublicState state, Outcome adjusted) =>
        Adding(
            state,
            new SettledPart(PartBasis.Agreement, adjusted.Bundles!),
            _ => adjusted with { Kind = FairKind(adjusted.AllOwed()), Basis = FairnessBasis.WholeSplit });

    /// <summary>
    /// With nothing left in the pile: fair where bids or shared money settled all, and otherwise only agreed.
    /// </summary>
    public static OutcomeReached WithNoPile(PublicState state) =>
        Adding(state, new SettledPart(PartBasis.Answers, state.HandedOut.Sides), after =>
            IsFairInParts(after, Bundle.Empty)
                ? Vouched(after, Reckoning.Of(after.Facts).Agreed is null ? FairnessBasis.Answers : FairnessBasis.Bids, Bundle.Empty)
                : Unvouched(after));

    /// <summary>The split from before a correction, which the answers still support.</summary>
    public static OutcomeReached Restored(PublicState state, Outcome split) =>
        ByAnswers(state, split.Bundles!, split.Covered());

    /// <summary>The same parts, after the list has changed in a way that nobody is asked about.</summary>
    public static OutcomeReached Restated(PublicState state, Outcome before) => new(before.Basis switch
    {
        null => Unvouched(state),
        FairnessBasis.WholeSplit when Summed(state, before.Kind) is var now =>
            state.UnvouchedAs is null && IsTheSameSplit(now, before)
                ? now with { Basis = FairnessBasis.WholeSplit }
                : Unvouched(state),
        _ when before.Covered().Count == 0 => WithNoPile(state).Outcome,
        { } basis => Vouched(state, basis, before.Covered()),
    });

    public static Outcome Deadlock(PublicState state, int? stickingItem) => new(OutcomeKind.Deadlock)
    {
        Basis = FairnessBasis.Answers,
        Concerns = state.Parts.Bundles.Plus(state.HandedOut.Sides) == ByParty.Nothing ? null : state.Play.Pile,
        StickingItem = stickingItem,
    };

    /// <summary>The parts' outcome, called fair unless the settlement has lost that name.</summary>
    public static Outcome Vouched(PublicState state, FairnessBasis basis, Bundle judged)
    {
        if (state.UnvouchedAs is not null || state.Parts.LeftOver.Count > 0)
        {
            return Unvouched(state);
        }

        var summed = Summed(state, OutcomeKind.EnvyFree);
        var atListed = state.Deals.ToTheOnlyBuyer | OnlyAwarded(state);
        return summed with
        {
            Kind = FairKind(summed.AllOwed()),
            Basis = basis,
            Concerns = judged == summed.Divided() ? null : judged,
            InParts = IsFairInParts(state, judged) ? true : null,
            Outside = (state.Parts.Sold | state.Parts.Unsettled | atListed).OrNull(),
        };
    }

    public static Outcome Summed(PublicState state, OutcomeKind kind)
    {
        var balance = Reckoning.Of(state.Facts);
        var outcome = new Outcome(state.Parts.LeftOver.Count > 0 ? OutcomeKind.Partial : kind)
        {
            Bundles = balance.Bundles,
            Payment = balance.Owed,
            Sold = balance.Sold.OrNull(),
            Unsettled = balance.Unsettled.OrNull(),
        };
        return balance.IsSettledUp
            ? outcome with
            {
                Money = balance.Money,
                Agreed = balance.Agreed,
                Owed = balance.Owed,
                Payment = balance.Payment,
                Transfers = balance.Transfers.Count > 0 ? balance.Transfers : null,
            }
            : outcome;
    }

    private static OutcomeReached Adding(PublicState state, SettledPart part, Func<PublicState, Outcome> outcome) =>
        new(outcome(OutcomeReached.WithPart(state, part))) { Part = part };

    private static bool IsTheSameSplit(Outcome one, Outcome other) =>
        one.Bundles == other.Bundles && one.AllOwed()?.OrNull() == other.AllOwed()?.OrNull();

    private static Outcome Unvouched(PublicState state) => Summed(state, state.UnvouchedAs ?? OutcomeKind.Adjusted);

    private static OutcomeKind FairKind(Payment? payment) =>
        payment is null ? OutcomeKind.EnvyFree : OutcomeKind.EnvyFreeWithPayment;

    /// <summary>
    /// Whether the settlement has other parts than the one just judged, and nothing was handed out that nobody judged.
    /// </summary>
    private static bool IsFairInParts(PublicState state, Bundle judged)
    {
        // What the list alone settles rests on nobody's answers or bids.
        var isListed = (OnlyAwarded(state) | state.Items.Credits.Together()).Count > 0;
        var hasParts = isListed
            ? state.Parts.Held.Count > 0
            : (state.Parts.Decided - judged).Count > 0 || state.Items.SharedMoney.Any();
        return hasParts && state.HandedOut.Sides.Together().IsSubsetOf(judged);
    }

    private static Bundle OnlyAwarded(PublicState state) => state.Facts.OnlyAwarded.Together();
}
