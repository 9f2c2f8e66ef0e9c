using System.Numerics.Tensors;
using NegotiationApp.Core.Beliefs;

namespace NegotiationApp.Core.Search;

/// <summary>
/// Looks for the split most likely to be envy-free and best for the worse-off party, by both parties' beliefs.
/// </summary>
internal sealed class SplitSearch(SessionState state, Random random)
{
    private const int None = SplitWalk.None;
    // The part of each guess that is given over to the listed values, on which both have agreed.
    private const float Anchor = 0.25f;
    private const int Restarts = 6;
    private const int TriesPerItem = 40;

    private readonly ByParty<Guesses> guesses = Anchored(state.BeliefOfBoth(state.Play.Pile).Draw(random), state.Items);
    private readonly ByParty<Knowledge> knowledge = ByParty.Each(state.KnowledgeOf);
    private readonly OpenSplits open = OpenSplits.Of(state);

    private PileIndex Index => guesses.First.Index;

    /// <summary>The best split that the answers have not ruled out. There must be one.</summary>
    public ByParty<Bundle> BestOpen()
    {
        var start = ByRatio();
        var known = knowledge.First
            .Sides(enough: true)
            .Concat(knowledge.Second.Sides(enough: true).Select(side => Index.Pile - side));
        var best = Climb(start, first => open.Allows(Party.First, first))
            .Concat(known.Where(first => open.Allows(Party.First, first)))
            .Append(open.Find(start)!)
            .MaxBy(first => Judge(first).Score)!;
        return ByParty.Split(Index.Pile, Party.First, best);
    }

    /// <summary>The split nearest to fair, ruled out or not.</summary>
    public ByParty<Bundle> Closest()
    {
        var start = ByRatio();
        var best = Climb(start, _ => true).Append(start).MaxBy(first => Judge(first).Score)!;
        return ByParty.Split(Index.Pile, Party.First, best);
    }

    /// <summary>
    /// A few open undercuts of a proposal: the likeliest to settle, and others only if they stand a real chance.
    /// </summary>
    public IReadOnlyList<Bundle> Undercuts(Party responder, Bundle proposal)
    {
        var ranked = proposal.Select(proposal.Without).Where(take => take.Count > 0 && open.Allows(responder, take))
            .Select(take => (Take: take, Judged: Judge(responder == Party.First ? take : Index.Pile - take)))
            .OrderByDescending(undercut => undercut.Judged.Score);
        return [.. ranked
            .Take(2)
            .Where((undercut, rank) => rank == 0 || undercut.Judged.Chance > 0.15f)
            .Select(undercut => undercut.Take)];
    }

    public float ChanceEnough(Party party, Bundle side) =>
        guesses[party].ShareOf(side).Count(share => share >= guesses[party].Claim) / (float)Guesses.Count;

    /// <summary>The items that the party who would not get them may well want more.</summary>
    public Bundle Borderline(ByParty<Bundle> split)
    {
        bool IsInDoubt(int id, int at)
        {
            var holder = split.First.Contains(id) ? Party.First : Party.Second;
            var outbid = guesses[holder].Shares[at]
                .Zip(guesses[holder.Other()].Shares[at])
                .Count(shares => shares.First < shares.Second);
            return outbid > Guesses.Count / 4;
        }

        return Bundle.Of(Index.Ids.Where(IsInDoubt));
    }

    /// <summary>Items in order of how much more the first party wants them, cut at the best place.</summary>
    private Bundle ByRatio()
    {
        var walk = new SplitWalk(guesses, Bundle.Empty);
        var (best, bestScore) = (Bundle.Empty, walk.ScoreWith(None, None));
        float Ratio(int at) => guesses.First.Shares[at].Average() / guesses.Second.Shares[at].Average();

        foreach (var at in Enumerable.Range(0, Index.Size).OrderByDescending(Ratio))
        {
            var score = walk.ScoreWith(at, None);
            walk.Flip(at);
            if (score > bestScore)
            {
                (best, bestScore) = (Index.BundleOf(walk.Inside), score);
            }
        }

        return best;
    }

    /// <summary>
    /// Moves and swaps items from shaken copies of a start, and yields each allowed split that beats all before it.
    /// </summary>
    private IEnumerable<Bundle> Climb(Bundle start, Func<Bundle, bool> allowed)
    {
        var bestScore = float.MinValue;
        for (var restart = 0; restart < Restarts; restart++)
        {
            var walk = new SplitWalk(guesses, start ^ Bundle.Of(random.GetItems(Index.Ids.AsSpan(), restart)));
            var score = float.MinValue;
            for (var tries = 0; tries < TriesPerItem * Index.Size; tries++)
            {
                // The start itself is scored first. After that, one try in three moves a single item.
                var one = tries == 0 ? None : random.Next(Index.Size);
                var other = tries % 3 == 0 ? None : random.Next(Index.Size);
                other = other == one ? None : other;
                var tried = walk.ScoreWith(one, other);
                if (tried > bestScore && walk.SideWith(one, other) is var first && allowed(first))
                {
                    bestScore = tried;
                    yield return first;
                }

                if (tried > score)
                {
                    score = tried;
                    walk.Flip(one);
                    walk.Flip(other);
                }
            }
        }
    }

    /// <summary>
    /// Like a walk's score, but an answer counts for more than any guess: it alone can show an exact tie.
    /// </summary>
    private (float Score, float Chance) Judge(Bundle first)
    {
        var sides = ByParty.Split(Index.Pile, Party.First, first);
        var fills = ByParty.Each(party =>
        {
            var least = knowledge[party].IsEnough(sides[party]) is true ? 1f : 0;
            return guesses[party].ShareOf(sides[party]).Select(share => Math.Max(least, share / guesses[party].Claim));
        });
        var worseOff = fills.First.Zip(fills.Second, Math.Min).ToList();
        var chance = worseOff.Count(fill => fill >= 1) / (float)Guesses.Count;
        return (worseOff.Average() + (SplitWalk.WorthOfCertainty * chance), chance);
    }

    /// <summary>Limits how far what one party reports can pull the split away from even listed values.</summary>
    private static ByParty<Guesses> Anchored(ByParty<Guesses> guesses, ItemList items)
    {
        var prices = guesses.First.Index.Ids.Select(items.WorthOf).ToList();
        if (prices.Any(price => price is not >= 0) || prices.Sum() is not (> 0 and var total))
        {
            return guesses;
        }

        foreach (var (at, shares) in guesses.SelectMany(own => own.Shares.Index()))
        {
            TensorPrimitives.Multiply(shares, 1 - Anchor, shares);
            TensorPrimitives.Add(shares, Anchor * (float)(prices[at]! / total), shares);
        }

        return guesses;
    }
}
