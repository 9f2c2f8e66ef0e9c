using NegotiationApp.Core.Items;
using NegotiationApp.Core.Procedures;
using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Lists;

/// <summary>Play starts when both parties have confirmed the same list.</summary>
internal sealed record ConfirmList : IMove
{
    public static MoveKind? RepliesTo => MoveKind.ConfirmList;

    /// <summary>Why the list cannot be played as it is.</summary>
    public static Refusal? Obstacle(PublicState state)
    {
        var items = (DisputesLeft.In(state)?.Apply(state) ?? state).Items;
        return items.ToDivide.Count switch
        {
            0 when !items.SharedMoney.Any()
                && items.Awarded.Plus(items.Credits) == ByParty.Nothing
                && !items.In(Place.Sell).Overlaps(state.Options.Agreed) =>
                Refusal.Conflict(RefusalCode.NothingToDivide),
            _ when state.FirstPass => null,
            var size => ProcedureCatalogue.Of(state.Setup.Procedure).Objection(size)
                ?? (size > Limits.Pile ? Refusal.Conflict(RefusalCode.PileTooLarge, size, Limits.Pile) : null),
        };
    }

    /// <summary>What confirming does to the list itself, and the state that this leaves.</summary>
    public static (PublicEvent[] Events, PublicState State) Closing(PublicState state)
    {
        var left = DisputesLeft.In(state);
        state = left?.Apply(state) ?? state;
        var reserves = ReservesSet.ByDefault(state);
        return ([.. new PublicEvent?[] { left, reserves }.OfType<PublicEvent>()], reserves?.Apply(state) ?? state);
    }

    public static void Advance(Decision decision)
    {
        decision.AskEach(party => !decision.State[party].Confirmed, new Prompt(MoveKind.ConfirmList));
        HeadStart.Advance(decision);
    }

    public Refusal? Decide(Decision decision, Mover mover)
    {
        HeadStart.Begin(decision, mover.Party);
        return decision.Accept(new ListConfirmed(mover.Party));
    }
}

internal sealed record ListConfirmed(Party Party) : PublicEvent
{
    public override Rule When() => Rule.By(Party).In(Phase.List)
        .If(state => !state[Party].Confirmed, RefusalCode.OutOfTurn)
        .Unless(ConfirmList.Obstacle)
        .Unless(state => ItemChecks.CheckLoans(state.Items.Lines));

    public override IEnumerable<PublicEvent> Entails(PublicState before)
    {
        if (!before[Party.Other()].Confirmed)
        {
            return [];
        }

        var (closing, confirmed) = ConfirmList.Closing(before);
        var pile = confirmed.Items.ToDivide;
        return [.. closing, before.FirstPass ? new FirstPassBegan(pile) : ProcedureCatalogue.Opening(confirmed, pile)];
    }

    public override PublicState Apply(PublicState state) =>
        state.With(Party, own => own with { Confirmed = true, ConfirmedAt = state.Version })
            .WithSecrets(Party, own => own with { Unseen = Unseen.Nothing });

    public override Phrase Tell(PublicState before) => EventCode.ListConfirmed.With(before.NameOf(Party));
}
