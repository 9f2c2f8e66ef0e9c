using System.Numerics;
using NegotiationApp.Core.Beliefs;

namespace NegotiationApp.Core.Procedures.Simplified;

internal sealed record NextQuestion(Bundle Bundle, int Remaining);

/// <summary>
/// Finds all of a party's minimal bundles in few questions. Each minimal bundle has to be asked about anyway,
/// and those answers decide everything else, so it asks about the open bundle most likely to be one.
/// </summary>
internal static class BoundarySearch
{
    private const float CostOfMovingAnItem = 0.02f;

    public static NextQuestion? Next(SessionState state, Party party, Random random)
    {
        var knowledge = state.KnowledgeOf(party);
        var table = new BundleTable(knowledge);
        var last = knowledge.Answers is [.., var latest] ? table.Index.Mask(latest.Bundle) : 1;

        // A comparison decides both sides, so either will do for it.
        int ToAsk(int mask) => state.Setup.EqualClaims ? Nearer(mask, table.Everything ^ mask, last) : mask;

        var open = table.Masks.Where(table.IsOpen).Select(ToAsk).Distinct().ToList();
        if (open.Count == 0)
        {
            return null;
        }

        var guesses = state.BeliefOf(party).Draw(random);
        var chances = open.Select(mask => (Mask: mask, Chance: ChanceOnBoundary(guesses, mask))).ToList();
        var best = chances.MaxBy(c => c.Chance - (CostOfMovingAnItem * int.PopCount(c.Mask ^ last)));
        return new NextQuestion(
            table.Index.BundleOf(best.Mask), Math.Min(open.Count, 1 + (int)(1.1 * chances.Sum(c => c.Chance))));
    }

    private static int Nearer(int mask, int rest, int last) =>
        (int.PopCount(mask ^ last), mask).CompareTo((int.PopCount(rest ^ last), rest)) < 0 ? mask : rest;

    /// <summary>The chance that a bundle is enough but not without any one item, or the reverse.</summary>
    private static float ChanceOnBoundary(Guesses guesses, int mask)
    {
        var hits = Vector<int>.Zero;
        for (var guess = 0; guess < Guesses.Count; guess += Vector<float>.Count)
        {
            var (margin, leastIn, leastOut) = (new Vector<float>(-guesses.Claim), Vector<float>.One, Vector<float>.One);
            for (var at = 0; at < guesses.Shares.Length; at++)
            {
                var share = new Vector<float>(guesses.Shares[at], guess);
                if ((mask >> at & 1) == 1)
                {
                    (margin, leastIn) = (margin + share, Vector.MinNative(leastIn, share));
                }
                else
                {
                    leastOut = Vector.MinNative(leastOut, share);
                }
            }

            hits -= Vector.LessThan(margin, leastIn) & Vector.GreaterThan(margin, -leastOut);
        }

        return (float)Vector.Sum(hits) / Guesses.Count;
    }
}
