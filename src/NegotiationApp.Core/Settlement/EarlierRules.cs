namespace NegotiationApp.Core.Settlement;

/// <summary>
/// Where formats 1 and 2 differ. Their sessions must fold as they did and their records must verify, faults included:
/// the last split lived only in the outcome, and was no part. Nothing is played under these rules any more.
/// </summary>
internal static class EarlierRules
{
    /// <summary>The format whose rules a new session is played by.</summary>
    public const int ReplacedBy = 3;

    /// <summary>Every step in a session that is not over begins with this.</summary>
    public static Decision UnderPresentRules(this Decision decision)
    {
        if (decision.State is { UnderEarlierRules: true, IsOver: false })
        {
            decision.Emit(new RulesUpdated());
        }

        return decision;
    }

    /// <summary>
    /// The parts, with any split that lives only in the outcome. They come to that outcome's own sums.
    /// </summary>
    public static SettledParts AllParts(PublicState state) => state switch
    {
        { UnderEarlierRules: true, Outcome: { Bundles: { } sides, Basis: Basis.Answers } } =>
            state.Parts.With(new SettledPart(Footing.Answers, sides.Map(side => side & state.OnTheTable))),
        { UnderEarlierRules: true, Outcome: { Bundles: not null } outcome } => AsOnePart(state, outcome),
        _ => state.Parts,
    };

    public static Outcome SummedAgain(PublicState state, Outcome split)
    {
        var summed = Outcomes.Summed(state with { Parts = AsOnePart(state, split) }, split.Kind);
        var gainsPayment = split.Kind == OutcomeKind.EnvyFree && summed.Owed is not null;
        return split with
        {
            Kind = gainsPayment ? OutcomeKind.EnvyFreeWithPayment : split.Kind,
            Money = summed.Money,
            Agreed = summed.Agreed,
            Owed = summed.Owed,
            Payment = summed.Payment,
        };
    }

    /// <summary>It kept the marks of a fair outcome, though it was not called one.</summary>
    public static Outcome AwaitingWholeCheck(PublicState state) =>
        Outcomes.Vouched(state, Basis.Bids, state.Play.Pile) with
        {
            Kind = state.UnvouchedAs ?? OutcomeKind.Adjusted,
            Basis = null,
            Concerns = null,
        };

    public static bool IsFairInParts(PublicState state)
    {
        var handedOut = state.HandedOut;
        var hasKeptSplit = state.Parts.All.Any(part => part is { RestsOn: Footing.Agreement, Held.Count: > 0 });
        var hasParts = state.Parts.Priced.Count > 0 || hasKeptSplit || state.Items.SharedMoney.Any();
        var picksAreChecked = handedOut.Named == ByParty.Nothing || state.Phase == Phase.WholeSplit;
        return hasParts && (handedOut.NeedsWholeCheck || (handedOut.Uncontested == ByParty.Nothing && picksAreChecked));
    }

    /// <summary>Otherwise a late item sent the whole split back into the pile.</summary>
    public static bool KeepsSplit(PublicState state, Outcome outcome) =>
        outcome.ForTheThings() is not null || state.Play.IsDecided || state.SettledBefore.Count > 0;

    public static PublicState WithSplitKept(PublicState state, Outcome outcome)
    {
        var uncontested = ByParty.Each(party => state.HandedOut.Uncontested[party] & outcome.Bundles![party]);
        return state with
        {
            Parts = AsOnePart(state, outcome).Without(uncontested.Together()),
            HandedOut = state.HandedOut.Cleared() with { Uncontested = uncontested },
            UnvouchedAs = outcome.Basis is null ? outcome.Kind : null,
        };
    }

    private static SettledParts AsOnePart(PublicState state, Outcome outcome) =>
        state.Parts.With(new SettledPart(Footing.Agreement, outcome.Bundles!) { Owed = outcome.ForTheThings() });
}

/// <summary>A session from an earlier release goes on under today's rules. Its outcome and signatures stay.</summary>
internal sealed record RulesUpdated : PublicEvent
{
    public override Rule When() => Rule.ByTheApp.InAnyPhase.If(state => state.UnderEarlierRules && !state.IsOver);

    public override PublicState Apply(PublicState state)
    {
        var updated = state with { UnderEarlierRules = false, Parts = EarlierRules.AllParts(state) };
        return state.Outcome is { Bundles: not null, Basis: not Basis.Answers } outcome
            ? updated with
            {
                UnvouchedAs = outcome.Basis is null ? outcome.Kind : null,
                HandedOut = state.HandedOut.Cleared(),
                Play = state.Play with { IsDecided = true },
            }
            : updated;
    }

    public override Phrase Tell(PublicState before) => EventCode.RulesUpdated.With();
}
