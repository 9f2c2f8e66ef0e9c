namespace NegotiationApp.Core.Search;

/// <summary>An answer read as if values added up: the weighted sum of item values is above zero, or about zero for a tie.</summary>
internal sealed record Constraint(float[] Weights, bool IsTie);

/// <summary>All that is known of one party's taste. Each item has a score, its log value on a standard scale.</summary>
internal sealed class Evidence
{
    public Evidence(PileIndex index, MarketPrior market, SessionState state, Party party)
    {
        (Bands, Spread) = Band.From(state[party].Rating, index, market);
        Constraints = [.. state[party].Answers.Where(answer => answer.IsAbout(index.Pile)).Select(answer => Read(index, answer, state.Terms.ShareOf(party)))];
    }

    /// <summary>Where the rating puts each item's score.</summary>
    public Band[] Bands { get; }

    /// <summary>The factor from score to log value, where amounts fix it.</summary>
    public float? Spread { get; }

    public IReadOnlyList<Constraint> Constraints { get; }

    private static Constraint Read(PileIndex index, Answer answer, float claim)
    {
        var sign = answer.Verdict is Verdict.Worse or Verdict.NotEnough ? -1 : 1;
        return new Constraint([.. index.Ids.Select(id => sign * (answer.Bundle.Contains(id) ? 1 - claim : -claim))], answer.Verdict == Verdict.Equal);
    }
}
