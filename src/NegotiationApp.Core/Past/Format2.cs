using NegotiationApp.Core.Agreeing;
using NegotiationApp.Core.SecondThoughts;
using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Past;

/// <summary>Where formats 1 and 2 differ from format 3: the last split lived only in the outcome.</summary>
internal static class Format2
{
    public static bool Rules(PublicState state) => state.Rulebook is EarlierRules { Format: <= 2 };

    /// <summary>The parts, with any split that lives only in the outcome. They come to that outcome's sums.</summary>
    public static SettledParts AllParts(PublicState state) => state.Outcome switch
    {
        _ when !Rules(state) => state.Parts,
        { Bundles: { } sides, Basis: FairnessBasis.Answers } =>
            state.Parts.WithLump(new SettledPart(PartBasis.Answers, sides.Map(side => side & state.OnTheTable))),
        { Bundles: not null } outcome => AsOnePart(state, outcome),
        _ => state.Parts,
    };

    public static Outcome SummedAgain(PublicState state, Outcome split)
    {
        var summed = EarlierOutcomes.Summed(state with { Parts = AsOnePart(state, split) }, split.Kind);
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
        EarlierOutcomes.Vouched(state, FairnessBasis.Bids, state.Play.Pile) with
        {
            Kind = state.UnvouchedAs ?? OutcomeKind.Adjusted,
            Basis = null,
            Concerns = null,
        };

    public static bool IsFairInParts(PublicState state)
    {
        var handedOut = state.HandedOut;
        var hasKeptSplit = state.Parts.All.Any(part => part is { RestsOn: PartBasis.Agreement, Held.Count: > 0 });
        var hasParts = state.Parts.Priced.Count > 0 || hasKeptSplit || state.Items.SharedMoney.Any();
        var picksAreChecked = handedOut.Named == ByParty.Nothing || state.Phase == Phase.WholeSplit;
        return hasParts && (handedOut.NeedsWholeCheck || (handedOut.Uncontested == ByParty.Nothing && picksAreChecked));
    }

    /// <summary>Otherwise a late item sent the whole split back into the pile.</summary>
    public static bool KeepsSplit(PublicState state) =>
        state.Outcome!.ForTheThings() is not null || state.Play.IsDecided || state.SettledBefore.Count > 0;

    /// <summary>No part was stored, so the bids' payment is the total less what was owed before.</summary>
    public static Payment? PaymentByBids(PublicState state, Outcome outcome) =>
        outcome.ForTheThings() is { Amount: >= 0 } all ? Payment.Net(all, state.Parts.Owed?.Reversed()) : null;

    /// <summary>Null where these formats fold an event as format 3 does.</summary>
    public static PublicState? Apply(PublicEvent happened, PublicState state) => happened switch
    {
        OutcomeReached reached =>
            WithBidSum(reached.Apply(state), state) with { UnvouchedAs = state.UnvouchedAs },
        PileSet => happened.Apply(state).WithParts(state.Parts),
        SplitKept => WithSplitKept(state, state.Outcome!),
        ResultUndone => happened.Apply(state.WithBothSecrets(own => own with { Objects = false })),
        SuggestionAnswered => happened.Apply(state) with { Disputes = state.Disputes },
        _ => null,
    };

    public static PublicState AsFormat3(PublicState state)
    {
        var updated = state.WithParts(AllParts(state)) with { Rulebook = new EarlierRules(3), BidsComeFirst = true };
        return state.Outcome is { Bundles: not null, Basis: not FairnessBasis.Answers } outcome
            ? updated with
            {
                UnvouchedAs = outcome.Basis is null ? outcome.Kind : null,
                HandedOut = state.HandedOut.Cleared(),
                Play = state.Play with { IsDecided = true },
            }
            : updated;
    }

    private static PublicState WithBidSum(PublicState after, PublicState before) =>
        (before.Phase, after.Outcome) is (Phase.Bids, { Bundles: { } sides } outcome)
        && PaymentByBids(before, outcome) is { } payment
            ? after with { Deals = after.Deals.With(BidSum.For(sides.Map(side => side & before.Play.Pile), payment)) }
            : after;

    private static PublicState WithSplitKept(PublicState state, Outcome outcome)
    {
        var uncontested = ByParty.Each(party => state.HandedOut.Uncontested[party] & outcome.Bundles![party]);
        return state.WithParts(AsOnePart(state, outcome).Less(uncontested.Together())) with
        {
            HandedOut = state.HandedOut.Cleared() with { Uncontested = uncontested },
            UnvouchedAs = outcome.Basis is null ? outcome.Kind : null,
        };
    }

    private static SettledParts AsOnePart(PublicState state, Outcome outcome) =>
        state.Parts.WithLump(new SettledPart(PartBasis.Agreement, outcome.Bundles!) { Owed = outcome.ForTheThings() });
}
