namespace NegotiationApp.Core.Beliefs;

/// <summary>
/// All that one party has said of their taste, and nothing of the other's. Items are numbered from zero: first the
/// pile's, then any that have left it but that an answer names.
/// </summary>
internal sealed class Evidence
{
    // Bounds the cost of a move in a very long session.
    private const int MostAnswers = 160;

    private readonly Dictionary<int, int> positions;

    public Evidence(Bundle pile, ItemList items, float claim, Judgement judgement, Testimony said)
    {
        (Index, Claim, Judgement, Ratings) = (new PileIndex(pile), claim, judgement, said.Ratings);
        var handfuls = said.Handfuls.Where(HasTwoSides).TakeLast(MostAnswers).ToList();
        var wholes = said.Wholes.Where(HasTwoSides).TakeLast(MostAnswers).ToList();
        var named = handfuls.Concat(wholes).Aggregate(pile, (all, answer) => all | answer.Bundle | answer.Rest);

        Ids = [.. pile, .. named - pile];
        positions = Ids.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        Kinds = items.HasAlikeThings ? [.. Ids.Select(items.KindOf)] : [];
        Prices = [.. Ids.Select(items.WorthOf)];
        Comparisons =
            [.. handfuls.Select(answer => Read(answer, 0)), .. wholes.Select(answer => Read(answer, Handicap))];
    }

    public PileIndex Index { get; }

    public int[] Ids { get; }

    /// <summary>The same for things that are alike. Empty if none are.</summary>
    public int[] Kinds { get; }

    public decimal?[] Prices { get; }

    /// <summary>The share that is enough.</summary>
    public float Claim { get; }

    public Judgement Judgement { get; }

    public IReadOnlyList<Rating> Ratings { get; }

    public IReadOnlyList<Comparison> Comparisons { get; }

    /// <summary>The log ratio of a side to the rest from which it is enough.</summary>
    public float Handicap => MathF.Log(Claim / (1 - Claim));

    public int? PositionOf(int id) => positions.TryGetValue(id, out var at) ? at : null;

    public int[] PositionsOf(Bundle bundle) => [.. bundle.Select(id => positions[id])];

    private static bool HasTwoSides(Answer answer) => answer.Bundle.Count > 0 && answer.Rest.Count > 0;

    private Comparison Read(Answer answer, float handicap)
    {
        var (bundle, rest) = (PositionsOf(answer.Bundle), PositionsOf(answer.Rest));
        var noise = Judgement.Noise(bundle.Length, rest.Length);
        handicap += Judgement.Handicap(bundle.Length, rest.Length);
        return answer.Verdict is Verdict.Worse or Verdict.NotEnough
            ? new Comparison(rest, bundle) { Handicap = -handicap, Noise = noise }
            : new Comparison(bundle, rest, answer.Verdict == Verdict.Equal) { Handicap = handicap, Noise = noise };
    }
}

/// <summary>A party's ratings, their comparisons of a few items, and their answers about whole piles.</summary>
internal sealed record Testimony(
    IReadOnlyList<Rating> Ratings, IEnumerable<Answer> Handfuls, IEnumerable<Answer> Wholes);
