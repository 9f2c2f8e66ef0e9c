using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Agreeing;

internal sealed record TradingBegan(Party Party) : PublicEvent
{
    public override Rule When() =>
        Rule.By(Party).InAnyPhase.If(LookForBetter.IsPossible, RefusalCode.CannotLookForBetter);

    public override PublicState Apply(PublicState state) => state with { Trading = new Trading() };

    public override Phrase Tell(PublicState before) => EventCode.TradingBegan.With(before.NameOf(Party));
}

internal sealed record TradeOffered(Bundle Moved) : PublicEvent
{
    public override Rule When() => Rule.ByTheApp.In(Phase.Settled)
        .If(state => state.Trading is { Moved: null, Offered: < Limits.TradesInARow })
        .If(state => Moved.Count > 0 && Moved.IsSubsetOf(state.Outcome!.Covered()));

    public override PublicState Apply(PublicState state) =>
        state with { Trading = new Trading((state.Trading?.Offered ?? 0) + 1, Moved) };

    public override Phrase Tell(PublicState before) => EventCode.TradeOffered.With(before.Names(Moved));
}

internal sealed record TradeAnswered(Party Party, TradeAnswer Answer) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.WithSecrets(Party, own => own with { Trades = own.Trades.Add(Answer) });

    public override Phrase? Tell(object who, SessionState state) =>
        EventCode.JudgedTrade.With(who, state.Names(Answer.Get), state.Names(Answer.Give), Answer.Verdict);

    public override bool CanBeOpened() => true;
}

internal sealed record TradeDecided(Bundle Moved, bool Made) : PublicEvent
{
    public override Rule When() => Rule.ByTheApp.In(Phase.Settled).If(state => state.Trading?.Moved == Moved);

    public override IEnumerable<PublicEvent> Entails(PublicState before)
    {
        var outcome = before.Outcome!;
        return Made ? [Outcomes.ByAnswers(before, outcome.Bundles!.Map(side => side ^ Moved), outcome.Covered())] : [];
    }

    public override PublicState Apply(PublicState state) =>
        state with { Trading = new Trading(state.Trading?.Offered ?? 0) };

    public override Phrase Tell(PublicState before) =>
        Made ? EventCode.TradeMade.With(before.Names(Moved)) : EventCode.TradeNotMade.With();
}

/// <summary>A null party means that the app ran out of trades to suggest.</summary>
internal sealed record TradingEnded(Party? Party = null) : PublicEvent
{
    public override Rule When() => (Party is { } party ? Rule.By(party) : Rule.ByTheApp).InAnyPhase
        .If(state => state.Trading is not null, RefusalCode.NotLooking);

    public override PublicState Apply(PublicState state) =>
        state.WithoutPrompts() with { Trading = null };

    public override Phrase Tell(PublicState before) =>
        Party is null ? EventCode.NoMoreTrades.With() : EventCode.TradingStopped.With(before.NameOf(Party));
}
