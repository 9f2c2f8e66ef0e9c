namespace NegotiationApp.Core.Settlement;

/// <summary>The outcome that each ending gives. All of it is public, so the audit works out the same.</summary>
internal static class Outcomes
{
    /// <summary>What follows once both parties' answers stand behind a split of the pile.</summary>
    public static PublicEvent AfterDividing(SessionState state, ByParty<Bundle> split) =>
        state.Allotment is { NeedsWholeCheck: true } or { Named.First.Count: > 0, Payment: null }
            ? new PileDivided(split)
            : new OutcomeReached(ByAnswers(state, split, state.Allotment.With(split)));

    /// <param name="judged">The sides that the answers are about.</param>
    /// <param name="whole">The same, with all that was settled outside them.</param>
    public static Outcome ByAnswers(SessionState state, ByParty<Bundle> judged, ByParty<Bundle> whole) =>
        Vouched(state, new Outcome(FairKind(state.Allotment.Payment))
        {
            Bundles = whole,
            Payment = state.Allotment.Payment,
            Basis = Basis.Answers,
            Concerns = judged == whole ? null : judged.First | judged.Second,
        });

    /// <summary>
    /// Bids do not vouch for what a first pass settled, so after one both must still confirm the whole.
    /// </summary>
    public static Outcome ByBids(SessionState state, ByParty<Bundle> split, Payment? payment)
    {
        var fair = new Outcome(OutcomeKind.EnvyFreeWithPayment)
        {
            Bundles = state.Allotment.With(split),
            Payment = payment,
            Basis = Basis.Bids,
            Concerns = PartOnly(state),
        };
        return Vouched(state, state.Allotment.NeedsWholeCheck ? fair.Unvouched() : fair);
    }

    /// <summary>An adjusted split, once both have said that their side is enough.</summary>
    public static Outcome Confirmed(Outcome adjusted) =>
        adjusted with { Kind = FairKind(adjusted.Owed ?? adjusted.Payment), Basis = Basis.WholeSplit };

    /// <summary>An ending that no answers vouch for.</summary>
    public static Outcome Unvouched(SessionState state, OutcomeKind kind, ByParty<Bundle> split) =>
        SettlingUp.Of(state, new(kind) { Bundles = state.Allotment.With(split), Payment = state.Allotment.Payment });

    public static Outcome Deadlock(SessionState state, int? stickingItem) =>
        new(OutcomeKind.Deadlock) { Basis = Basis.Answers, Concerns = PartOnly(state), StickingItem = stickingItem };

    private static OutcomeKind FairKind(Payment? payment) =>
        payment is null ? OutcomeKind.EnvyFree : OutcomeKind.EnvyFreeWithPayment;

    /// <summary>
    /// An outcome is not called fair if an earlier part of it was not, or rests on a bid that has been dropped.
    /// </summary>
    private static Outcome Vouched(SessionState state, Outcome fair) => SettlingUp.Of(state, state.Allotment switch
    {
        { KeptAs: { } kind } => fair.Unvouched() with { Kind = kind },
        { BidDropped: true } => fair.Unvouched(),
        _ => fair with { InParts = IsFairInParts(state) ? true : null, Outside = Outside(state.Allotment) },
    });

    /// <summary>The pile, if items outside it have gone to a party.</summary>
    private static Bundle? PartOnly(SessionState state) =>
        state.Allotment.With(Allotment.Nothing) == Allotment.Nothing ? null : state.Play.Pile;

    /// <summary>
    /// With nothing left in the pile: fair where bids or shared money settled all, and otherwise only agreed.
    /// </summary>
    public static Outcome WithNoPile(SessionState state) => state.Allotment switch
    {
        _ when !IsFairInParts(state) =>
            Unvouched(state, state.Allotment.KeptAs ?? OutcomeKind.Adjusted, Allotment.Nothing),
        { Payment: { } payment } => ByBids(state, Allotment.Nothing, payment),
        _ => ByAnswers(state, Allotment.Nothing, state.Allotment.With(Allotment.Nothing)),
    };

    /// <summary>Whether there are parts beside the pile, and nothing that nobody has vouched for.</summary>
    private static bool IsFairInParts(SessionState state)
    {
        var allotment = state.Allotment;
        var hasParts =
            allotment.NetOfLoans.Count > 0 || allotment.Kept != Allotment.Nothing || state.Items.SharedMoney.Any();
        var isChecked = allotment.NeedsWholeCheck
            || (allotment.Uncontested == Allotment.Nothing
                && (allotment.Named == Allotment.Nothing || state.Phase == Phase.WholeSplit));
        return hasParts && isChecked;
    }

    private static Bundle? Outside(Allotment allotment) =>
        (allotment.Sold | allotment.AtListed) is { Count: > 0 } things ? things : null;
}
