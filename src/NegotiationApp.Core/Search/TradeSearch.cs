using System.Numerics;
using NegotiationApp.Core.Beliefs;

namespace NegotiationApp.Core.Search;

/// <summary>
/// Looks for a small trade that both are likely to welcome, and that does most for the worse-off party.
/// </summary>
internal sealed class TradeSearch
{
    private const int MostItems = 6;
    private const int Starts = 40;
    private const int Tries = 400;
    private const float WorthAsking = 0.0005f;

    // A gain for the better-off party counts for a little too, and every extra item to weigh costs a little.
    private const float WorthOfAnyGain = 0.1f;
    private const float CostOfAnItem = 0.02f;

    private readonly PileIndex index;
    private readonly ByParty<float[]> fills;
    private readonly ByParty<float[][]> gains;

    private TradeSearch(ByParty<Guesses> guesses, ByParty<Bundle> sides)
    {
        index = guesses.First.Index;
        fills = ByParty.Each(party => OverClaim(party, guesses[party].ShareOf(sides[party]), sign: 1));
        gains = ByParty.Each(party => index.Ids.Select((id, at) => GainBy(party, id, at)).ToArray());

        float[] GainBy(Party party, int id, int at) =>
            OverClaim(party, guesses[party].Shares[at], sides[party].Contains(id) ? -1 : 1);

        float[] OverClaim(Party party, float[] shares, int sign) =>
            [.. shares.Select(share => sign * share / guesses[party].Claim)];
    }

    /// <summary>The items that would change sides, or null if no trade is worth asking about.</summary>
    public static Bundle? Next(SessionState state, ByParty<Bundle> sides, Random random)
    {
        var pile = sides.First | sides.Second;
        var search = new TradeSearch(state.BeliefOfBoth(pile).Draw(random), sides);
        var knowledge = ByParty.Each(party => new Knowledge(pile, state.Secrets[party].Answers));

        bool IsOpenFor(Party party, Bundle moved) =>
            knowledge[party].IsEnough(sides[party] ^ moved) != false
            && !state.Secrets[party].Trades.Any(earlier => earlier.Decides(moved - sides[party], moved & sides[party]));

        bool IsOpen(Bundle moved) => !state.Items.ShareAKind(moved & sides.First, moved & sides.Second)
            && Parties.Both.All(party => IsOpenFor(party, moved));

        return Enumerable
            .Range(0, Starts)
            .Select(_ => search.Climb(random, IsOpen))
            .Where(found => found.Score > WorthAsking)
            .OrderByDescending(found => found.Score).Select(found => found.Moved).FirstOrDefault();
    }

    private (Bundle Moved, float Score) Climb(Random random, Func<Bundle, bool> isOpen)
    {
        var (moved, score) = (Array.Empty<int>(), 0f);
        for (var tries = 0; tries < Tries; tries++)
        {
            // Drop up to two items, and bring in up to two.
            random.Shuffle(moved);
            var kept = moved.Skip(random.Next(3));
            var added = Enumerable.Range(0, random.Next(3)).Select(_ => random.Next(index.Size));
            int[] tried = [.. kept.Union(added)];
            if (tried.Length is > 0 and <= MostItems
                && Score(tried) is var better
                && better > score
                && isOpen(BundleOf(tried)))
            {
                (moved, score) = (tried, better);
            }
        }

        return (BundleOf(moved), score);
    }

    private Bundle BundleOf(int[] positions) => Bundle.Of(positions.Select(at => index.Ids[at]));

    private float Score(int[] moved)
    {
        var sum = Vector<float>.Zero;
        for (var i = 0; i < Guesses.Count; i += Vector<float>.Count)
        {
            var (first, second) = (Vector<float>.Zero, Vector<float>.Zero);
            foreach (var at in moved)
            {
                (first, second) =
                    (first + new Vector<float>(gains.First[at], i), second + new Vector<float>(gains.Second[at], i));
            }

            var (wasFirst, wasSecond) = (new Vector<float>(fills.First, i), new Vector<float>(fills.Second, i));
            var worseOffBefore = Vector.MinNative(wasFirst, wasSecond);
            var worseOffAfter = Vector.MinNative(wasFirst + first, wasSecond + second);
            var gain = worseOffAfter - worseOffBefore + ((first + second) * WorthOfAnyGain);
            var neitherMinds = Vector.GreaterThanOrEqual(Vector.MinNative(first, second), Vector<float>.Zero);
            sum += neitherMinds.As<int, float>() & gain;
        }

        return Vector.Sum(sum) / Guesses.Count * (1 - (CostOfAnItem * moved.Length));
    }
}
