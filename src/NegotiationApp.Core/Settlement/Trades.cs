namespace NegotiationApp.Core.Settlement;

[JsonConverter(typeof(CamelCase<TradeVerdict>))]
internal enum TradeVerdict
{
    Better,
    Same,
    Worse,
}

/// <summary>What a party said of getting some items and giving others.</summary>
internal sealed record TradeAnswer(Bundle Get, Bundle Give, TradeVerdict Verdict)
{
    public Answer AsAnswer() => new("", Get, Give, Verdict switch
    {
        TradeVerdict.Better => Preferences.Verdict.Better,
        TradeVerdict.Same => Preferences.Verdict.Equal,
        _ => Preferences.Verdict.Worse,
    });
}

/// <summary>A search for a better split. <paramref name="Moved"/> is the trade now put to both: the items that would change sides.</summary>
internal sealed record Trading(int Offered = 0, Bundle? Moved = null);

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
