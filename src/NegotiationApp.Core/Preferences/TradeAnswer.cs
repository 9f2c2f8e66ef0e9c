namespace NegotiationApp.Core.Preferences;

/// <summary>What a party said of getting some items and giving others.</summary>
internal sealed record TradeAnswer(Bundle Get, Bundle Give, TradeVerdict Verdict)
{
    public Answer AsAnswer() => new("", Get, Give, Verdict switch
    {
        TradeVerdict.Better => Contracts.Moves.Verdict.Better,
        TradeVerdict.Same => Contracts.Moves.Verdict.Equal,
        _ => Contracts.Moves.Verdict.Worse,
    });

    /// <summary>
    /// Whether this answer settles another trade: one of the same items, or a poorer version of one that was refused.
    /// </summary>
    public bool Decides(Bundle get, Bundle give) =>
        (Get | Give) == (get | give) || (Verdict == TradeVerdict.Worse && get.IsSubsetOf(Get) && Give.IsSubsetOf(give));
}
