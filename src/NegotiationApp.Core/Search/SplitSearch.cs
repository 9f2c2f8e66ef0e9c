using System.Numerics;
using System.Numerics.Tensors;
using NegotiationApp.Core.Beliefs;

namespace NegotiationApp.Core.Search;

/// <summary>Looks for the split most likely to be envy-free and best for the worse-off party, by both parties' beliefs.</summary>
internal sealed class SplitSearch(SessionState state, Random random)
{
    // What certainty of no envy is worth, against the worse-off party's share as a multiple of their claim.
    private const float WorthOfCertainty = 0.1f;
    private const int Restarts = 6;
    private const int TriesPerItem = 40;

    private readonly ByParty<Guesses> guesses = state.BeliefOfBoth(state.Play.Pile).Draw(random);
    private readonly ByParty<Knowledge> knowledge = ByParty.Each(state.KnowledgeOf);
    private readonly OpenSplits open = OpenSplits.Of(state);

    private PileIndex Index => guesses.First.Index;

    /// <summary>The best split that the answers have not ruled out. There must be one.</summary>
    public ByParty<Bundle> BestOpen()
    {
        var start = ByRatio();
        var known = knowledge.First.Sides(enough: true).Concat(knowledge.Second.Sides(enough: true).Select(side => Index.Pile - side));
        var best = Climb(start, first => open.Allows(Party.First, first))
            .Concat(known.Where(first => open.Allows(Party.First, first)))
            .Append(open.Find(start)!)
            .MaxBy(first => Judge(first).Score)!;
        return ByParty.Split(Index.Pile, Party.First, best);
    }

    /// <summary>The split nearest to fair, ruled out or not.</summary>
    public ByParty<Bundle> Closest() => ByParty.Split(Index.Pile, Party.First, Climb(ByRatio(), _ => true).Append(ByRatio()).MaxBy(first => Judge(first).Score)!);

    /// <summary>A few open undercuts of a proposal: the likeliest to settle, and others only if they stand a real chance.</summary>
    public IReadOnlyList<Bundle> Undercuts(Party responder, Bundle proposal)
    {
        var ranked = proposal.Select(proposal.Without).Where(take => take.Count > 0 && open.Allows(responder, take))
            .Select(take => (Take: take, Judged: Judge(responder == Party.First ? take : Index.Pile - take)))
            .OrderByDescending(undercut => undercut.Judged.Score);
        return [.. ranked.Take(2).Where((undercut, rank) => rank == 0 || undercut.Judged.Chance > 0.15f).Select(undercut => undercut.Take)];
    }

    public float ChanceEnough(Party party, Bundle side) =>
        guesses[party].ShareOf(side).Count(share => share >= guesses[party].Claim) / (float)Guesses.Count;

    /// <summary>The items that the party who would not get them may well want more.</summary>
    public Bundle Borderline(ByParty<Bundle> split)
    {
        bool IsInDoubt(int id, int at)
        {
            var holder = split.First.Contains(id) ? Party.First : Party.Second;
            var outbid = guesses[holder].Shares[at].Zip(guesses[holder.Other()].Shares[at]).Count(shares => shares.First < shares.Second);
            return outbid > Guesses.Count / 4;
        }

        return Bundle.Of(Index.Ids.Where(IsInDoubt));
    }

    /// <summary>Items in order of how much more the first party wants them, cut at the best place.</summary>
    private Bundle ByRatio()
    {
        var walk = new Walk(guesses, Bundle.Empty);
        var (best, bestScore) = (Bundle.Empty, walk.ScoreWith(-1, -1));
        foreach (var at in Enumerable.Range(0, Index.Size).OrderByDescending(at => guesses.First.Shares[at].Average() / guesses.Second.Shares[at].Average()))
        {
            var score = walk.ScoreWith(at, -1);
            walk.Flip(at);
            if (score > bestScore)
            {
                (best, bestScore) = (Index.BundleOf(walk.Inside), score);
            }
        }

        return best;
    }

    /// <summary>Moves and swaps items from shaken copies of a start, and yields each allowed split that beats all before it.</summary>
    private IEnumerable<Bundle> Climb(Bundle start, Func<Bundle, bool> allowed)
    {
        var bestScore = float.MinValue;
        for (var restart = 0; restart < Restarts; restart++)
        {
            var walk = new Walk(guesses, start ^ Bundle.Of(random.GetItems(Index.Ids.AsSpan(), restart)));
            var score = float.MinValue;
            for (var tries = 0; tries < TriesPerItem * Index.Size; tries++)
            {
                var (one, other) = (tries == 0 ? -1 : random.Next(Index.Size), tries % 3 == 0 ? -1 : random.Next(Index.Size));
                other = other == one ? -1 : other;
                var tried = walk.ScoreWith(one, other);
                if (tried > bestScore && (Index.BundleOf(walk.Inside) ^ Bundle.Of(new[] { one, other }.Where(at => at >= 0).Select(at => Index.Ids[at]))) is var first && allowed(first))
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

    /// <summary>Like a walk's score, but an answer counts for more than any guess: it alone can show an exact tie.</summary>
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
        return (worseOff.Average() + (WorthOfCertainty * chance), chance);
    }

    /// <summary>The first party's side, with each party's share over their claim in every guess.</summary>
    private sealed class Walk
    {
        private readonly ByParty<Guesses> guesses;
        private readonly float[] first;
        private readonly float[] second;

        public Walk(ByParty<Guesses> guesses, Bundle side)
        {
            this.guesses = guesses;
            Inside = guesses.First.Index.Flags(side);
            (first, second) = (guesses.First.ShareOf(side), guesses.Second.ShareOf(guesses.First.Index.Pile - side));
        }

        public bool[] Inside { get; }

        public void Flip(int at)
        {
            if (at >= 0)
            {
                TensorPrimitives.MultiplyAdd(guesses.First.Shares[at], Sign(at), first, first);
                TensorPrimitives.MultiplyAdd(guesses.Second.Shares[at], -Sign(at), second, second);
                Inside[at] = !Inside[at];
            }
        }

        /// <summary>The score if up to two items changed sides; -1 stands for none.</summary>
        public float ScoreWith(int one, int other)
        {
            var (signOne, signOther) = (Sign(one), Sign(other));
            (one, other) = (Math.Max(one, 0), Math.Max(other, 0));
            var (a1, a2, b1, b2) = (guesses.First.Shares[one], guesses.First.Shares[other], guesses.Second.Shares[one], guesses.Second.Shares[other]);
            var (perFirst, perSecond) = (1 / guesses.First.Claim, 1 / guesses.Second.Claim);
            var sum = Vector<float>.Zero;
            for (var i = 0; i < Guesses.Count; i += Vector<float>.Count)
            {
                var worseOff = Vector.MinNative(
                    (new Vector<float>(first, i) + (new Vector<float>(a1, i) * signOne) + (new Vector<float>(a2, i) * signOther)) * perFirst,
                    (new Vector<float>(second, i) - (new Vector<float>(b1, i) * signOne) - (new Vector<float>(b2, i) * signOther)) * perSecond);
                sum += worseOff + (Vector.GreaterThanOrEqual(worseOff, Vector<float>.One).As<int, float>() & new Vector<float>(WorthOfCertainty));
            }

            return Vector.Sum(sum) / Guesses.Count;
        }

        private float Sign(int at) => at < 0 ? 0 : Inside[at] ? -1 : 1;
    }
}
