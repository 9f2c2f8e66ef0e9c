namespace NegotiationApp.Core.Settlement;

/// <summary>What a party said of getting some items and giving others.</summary>
internal sealed record TradeAnswer(Bundle Get, Bundle Give, TradeVerdict Verdict)
{
    public Answer AsAnswer() => new("", Get, Give, Verdict switch
    {
        TradeVerdict.Better => Contracts.Moves.Verdict.Better,
        TradeVerdict.Same => Contracts.Moves.Verdict.Equal,
        _ => Contracts.Moves.Verdict.Worse,
    });
}

internal sealed record TradingBegan(Party Party) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state with { Trading = new Trading() };
}

internal sealed record TradeOffered(Bundle Moved) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state with { Trading = new Trading((state.Trading?.Offered ?? 0) + 1, Moved) };
}

internal sealed record TradeAnswered(Party Party, TradeAnswer Answer) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.With(Party, own => own with { Trades = own.Trades.Add(Answer) });
}

internal sealed record TradeDecided(Bundle Moved, bool Made) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state with { Trading = new Trading(state.Trading?.Offered ?? 0) };
}

/// <summary>A null party means that the app ran out of trades to suggest.</summary>
internal sealed record TradingEnded(Party? Party = null) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state.WithBoth(own => own with { Prompt = null }) with { Trading = null };
}
