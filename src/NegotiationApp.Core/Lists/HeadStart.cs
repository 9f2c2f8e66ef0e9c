using NegotiationApp.Core.Procedures.Guided;
using NegotiationApp.Core.Settlement;
using NegotiationApp.Core.WaysOut.Bids;

namespace NegotiationApp.Core.Lists;

/// <summary>
/// Private work need not wait for the other party. Whoever has confirmed the list goes on to bid, rate and answer short
/// questions, on the list as it will be if the other confirms it too.
/// </summary>
internal static class HeadStart
{
    /// <summary>For a party who is about to confirm.</summary>
    public static void Begin(Decision decision, Party party)
    {
        var (state, own) = (decision.State, decision.State.Secrets[party]);
        var plan = Plan(state);
        if (plan is not null || own.AheadOn is not null)
        {
            decision.Emit(
                new WentAhead(party, plan?.Pile, KeepsBids: plan is { } next && BidsStillHold(own, state, next.Large)));
        }
    }

    public static void Advance(Decision decision)
    {
        foreach (var party in Parties.Both)
        {
            PostponeBids(decision, party);
            var (state, own) = (decision.State, decision.State.Secrets[party]);
            if (own.Prompt is not null || state.HeadStartOf(party) is not { } pile)
            {
                continue;
            }

            if (own is { ItemBids: null, PostponesBids: not true } && Plan(state) is { Large: { Count: > 0 } large })
            {
                decision.Ask(party, new Prompt(MoveKind.BidItems) { Items = large });
            }
            else if (own.Rating is null && pile.Count > 1)
            {
                decision.Ask(party, new Prompt(MoveKind.RateItems) { Items = pile });
            }
            else if (pile.Count > 1)
            {
                GuidedQuestions.AskAhead(decision, party, pile);
            }

            if (decision.State.Secrets[party] is { Prompt: null, PostponesBids: true })
            {
                decision.Emit(new BidsTakenUp(party));
            }
        }
    }

    /// <summary>For a list that an option has changed, under a party who has confirmed it already.</summary>
    public static void Replan(Decision decision)
    {
        var state = decision.State;
        foreach (var party in Parties.Both.Where(party => state.Phase == Phase.List && state[party].Confirmed))
        {
            Begin(decision, party);
        }
    }

    // Whoever waits for an answer about an option rates the things that it would leave, and bids only afterwards.
    private static void PostponeBids(Decision decision, Party party)
    {
        var state = decision.State;
        if (state.Secrets[party] is not { Prompt: { Kind: MoveKind.BidItems, Items: { } large }, PostponesBids: null }
            || state.Setup is not { OnThePages: true, AsksShort: true }
            || !state.OwesAnAnswerOnOptions(party.Other()))
        {
            return;
        }

        var confirmed = state.Phase == Phase.List ? ConfirmList.Closing(state).State : state;
        var pile = state.Phase == Phase.List ? confirmed.Items.ToDivide : state.Play.Pile;
        var rest = pile - confirmed.ToBidOnFirst(pile);
        var isPlain = rest.Count > 0 && BlockForeseen.Blocker(confirmed, rest) is null;
        decision.Emit(new BidsPostponed(party, isPlain ? rest : pile - large));
    }

    /// <summary>
    /// What will be bid on, and the pile that this leaves. Null unless the list alone makes both plain.
    /// </summary>
    private static (Bundle Large, Bundle Pile)? Plan(SessionState state)
    {
        if (state is not { Setup: { OnThePages: true, AsksShort: true }, FirstPass: false })
        {
            return null;
        }

        var confirmed = ConfirmList.Closing(state).State;
        var pile = confirmed.Items.ToDivide;
        var large = pile.Count == 0 || BlockForeseen.Blocker(confirmed, pile) is null
            ? Bundle.Empty
            : BidsOnLargeThings.WithoutAVote(new BlockForeseen(pile).Apply(confirmed));
        return large is null ? null : (large, pile - large);
    }

    // Early bids stand only if the list still gives the "most you could owe" that the bidder was shown. Every line
    // affects that sum, except things that the questions will divide.
    private static bool BidsStillHold(SecretPartyState own, PublicState state, Bundle large)
    {
        IEnumerable<Item> Counting(ItemList list) =>
            list.Where(line => large.Contains(line.Id) || !list.ToDivide.Contains(line.Id));
        return own is { ItemBids: { } bids, ListWhenBidding: { } then }
            && state.Disputes.IsEmpty
            && (Bundle.Of(bids.Amounts.Select(bid => bid.Item)) | bids.CannotBuy) == large
            && Counting(then).SequenceEqual(Counting(state.Items));
    }
}

/// <param name="Pile">Null if the list has changed so that they must wait after all.</param>
internal sealed record WentAhead(Party Party, Bundle? Pile, bool KeepsBids) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.WithSecrets(Party, own =>
    {
        var hasNewThings = own.AheadOn is { } before && Pile?.IsSubsetOf(before) is not true;
        return (hasNewThings && own.Rating is not null ? own.RatingAgain(Pile ?? state.Items.ToDivide) : own) with
        {
            AheadOn = Pile,
            ItemBids = KeepsBids ? own.ItemBids : null,
            PostponesBids = null,
            Prompt = Pile == own.AheadOn ? own.Prompt : null,
            Inquiry = Pile == own.AheadOn ? own.Inquiry : new(),
        };
    });
}

internal sealed record BidsPostponed(Party Party, Bundle Pile) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => new WentAhead(Party, Pile, KeepsBids: false).Apply(state)
        .WithSecrets(Party, own => own with { PostponesBids = true, Prompt = null });
}

internal sealed record BidsTakenUp(Party Party) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.WithSecrets(Party, own => own with { PostponesBids = false, Prompt = null });
}
