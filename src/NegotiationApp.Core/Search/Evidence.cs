namespace NegotiationApp.Core.Search;

/// <summary>An answer read as if values added up: the weighted sum of item values is above zero, or about zero for a tie.</summary>
internal sealed record Constraint(float[] Weights, bool IsTie);

/// <summary>All that is known of one party's taste. Each item has a score, its log value on a standard scale.</summary>
internal sealed class Evidence
{
    // Bounds the cost of a move in a very long session.
    private const int MostAnswers = 160;

    // A few items are compared more exactly than two halves of the pile.
    private const float TradeSharpness = 2;

    public Evidence(PileIndex index, MarketPrior market, SessionState state, Party party)
    {
        (Bands, Spread) = Band.From(state[party].Rating, index, market);
        var claim = state.Terms.ShareOf(party);
        Constraint Weigh(Bundle more, float times, Bundle less, float lessTimes, bool isTie) =>
            new([.. index.Ids.Select(id => more.Contains(id) ? times : less.Contains(id) ? -lessTimes : 0)], isTie);

        var answers = state[party].Answers.Where(answer => (answer.Bundle | answer.Rest).IsSubsetOf(index.Pile)).TakeLast(MostAnswers).Select(answer =>
            answer.Verdict is Verdict.Worse or Verdict.NotEnough
                ? Weigh(answer.Rest, claim, answer.Bundle, 1 - claim, isTie: false)
                : Weigh(answer.Bundle, 1 - claim, answer.Rest, claim, answer.Verdict == Verdict.Equal));
        var trades = state[party].Trades.Where(trade => (trade.Get | trade.Give).IsSubsetOf(index.Pile)).TakeLast(MostAnswers).Select(trade =>
            trade.Verdict == TradeVerdict.Worse
                ? Weigh(trade.Give, TradeSharpness, trade.Get, TradeSharpness, isTie: false)
                : Weigh(trade.Get, TradeSharpness, trade.Give, TradeSharpness, trade.Verdict == TradeVerdict.Same));
        Constraints = [.. answers, .. trades];
    }

    /// <summary>Where the rating puts each item's score.</summary>
    public Band[] Bands { get; }

    /// <summary>The factor from score to log value, where amounts fix it.</summary>
    public float? Spread { get; }

    public IReadOnlyList<Constraint> Constraints { get; }
}
