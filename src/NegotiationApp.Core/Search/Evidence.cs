namespace NegotiationApp.Core.Search;

/// <summary>An answer read as if values added up: the weighted sum of item values is above zero, or about zero for a tie.</summary>
internal sealed record Constraint(float[] Weights, bool IsTie);

/// <summary>All that is known of one party's taste. Each item has a score, its log value on a standard scale.</summary>
internal sealed class Evidence
{
    public Evidence(PileIndex index, SessionState state, Party party)
    {
        Market = new MarketPrior(index, state.Items);
        Constraints = [.. state[party].Answers.Where(answer => answer.IsAbout(index.Pile)).Select(answer => Read(index, answer, 0.5f))];
    }

    public MarketPrior Market { get; }

    public IReadOnlyList<Constraint> Constraints { get; }

    private static Constraint Read(PileIndex index, Answer answer, float claim)
    {
        var sign = answer.Verdict is Verdict.Worse or Verdict.NotEnough ? -1 : 1;
        return new Constraint([.. index.Ids.Select(id => sign * (answer.Bundle.Contains(id) ? 1 - claim : -claim))], answer.Verdict == Verdict.Equal);
    }
}
