using NegotiationApp.Core.WaysOut.Bids;
using NegotiationApp.Core.WaysOut.End;

namespace NegotiationApp.Core.WaysOut;

/// <summary>The reply to the prompt that offers the ways out.</summary>
internal sealed record ChooseWayOut(ChangeWayOut Choice) : IMove
{
    public static MoveKind? RepliesTo => MoveKind.WayOut;

    public static void Advance(Decision decision)
    {
        if (BidsOnLargeThings.WithoutAVote(decision.State) is not null)
        {
            WayOutCatalogue.Of(WayOut.PaymentForItems).Begin(decision);
            return;
        }

        var offer = WayOutCatalogue.OfferIn(decision.State)!;
        decision.AskEach(
            party => decision.State[party].WayOut is null, new Prompt(MoveKind.WayOut) { Options = offer.Options });
    }

    public Refusal? Decide(Decision decision, Mover mover) => Choice.Decide(decision, mover);
}

/// <summary>
/// Both must choose the same way out, except that either may end alone. During bids, a choice calls them off.
/// </summary>
internal sealed record ChangeWayOut(WayOut Way, IReadOnlyList<int>? Items, IReadOnlyList<Part>? Parts) : IMove
{
    public Refusal? Decide(Decision decision, Mover mover)
    {
        var (state, party) = (decision.State, mover.Party);
        if (WayOutCatalogue.UnlessOffered(state, Way) is { } notOffered)
        {
            return notOffered;
        }

        if (Way == WayOut.End)
        {
            return decision.Accept(new SessionEnded(party));
        }

        var way = WayOutCatalogue.Of(Way);
        var choice = way.Read(state, party, Items, Parts);
        var refusal = choice.Refusal
            ?? (state.Phase == Phase.Bids ? decision.Accept(new BidsCalledOff(party)) : null)
            ?? decision.Accept(new WayOutChosen(party, choice.Value!));
        if (decision.State.JustAgreed is not null)
        {
            way.Begin(decision);
        }

        return refusal;
    }
}

internal sealed record WayOutChosen(Party Party, WayOutChoice Choice) : PublicEvent
{
    public override Rule When() =>
        Rule.By(Party).In([Phase.Deadlock, Phase.Stalled, Phase.Proposals], RefusalCode.WayOutNotOffered)
            .If(_ => Choice.Choice != WayOut.End)
            .Unless(state => WayOutCatalogue.UnlessOffered(state, Choice.Choice))
            .Unless(state => WayOutCatalogue.Of(Choice.Choice).Objection(state, Choice));

    public override IEnumerable<PublicEvent> Entails(PublicState before) =>
        Choice.IsComplete() && before[Party.Other()].WayOut?.Matches(Choice) is true
            ? [new WayOutAgreed(Choice.Choice)]
            : [];

    public override PublicState Apply(PublicState state) =>
        state.With(Party, own => own with { WayOut = Choice })
            .WithSecrets(Party, own => own.Prompt is { Kind: MoveKind.WayOut } ? own with { Prompt = null } : own);

    public override Phrase Tell(PublicState before) => EventCode.WayOutChosen.With(before.NameOf(Party), Choice.Choice);
}

internal sealed record WayOutAgreed(WayOut Choice) : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    public override IEnumerable<PublicEvent> Entails(PublicState before) =>
        WayOutCatalogue.Of(Choice).Entails(before, before.Parties.First.WayOut!);

    public override PublicState Apply(PublicState state) => Choice == WayOut.Continue
        ? state.WithBoth(own => own with { WayOut = null }) with { Phase = Phase.Proposals }
        : state.WithBoth(own => own with { WayOut = null })
            .WithBothSecrets(own => own with { Prompt = null, AskedThisRound = 0 }) with
        {
            JustAgreed = Choice,
            Phase = Choice == WayOut.CoinToss ? Phase.CoinToss : state.Phase,
            Play = state.Play with { Proposal = null, Undercut = null },
        };

    public override Phrase Tell(PublicState before) => EventCode.WayOutAgreed.With(Choice);
}
