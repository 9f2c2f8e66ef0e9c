using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using NegotiationApp.Core.Beliefs;

namespace NegotiationApp.Core.Search;

/// <summary>
/// The first party's side, with each party's share in every guess, so that moving an item is quickly scored.
/// </summary>
internal sealed class SplitWalk
{
    /// <summary>Passed instead of an item's position, to mean no item.</summary>
    public const int None = -1;

    /// <summary>
    /// What certainty of no envy is worth, against the worse-off party's share as a multiple of their claim.
    /// </summary>
    public const float WorthOfCertainty = 0.1f;

    private readonly ByParty<Guesses> guesses;
    private readonly float[] first;
    private readonly float[] second;

    public SplitWalk(ByParty<Guesses> guesses, Bundle side)
    {
        this.guesses = guesses;
        Inside = Index.Flags(side);
        first = guesses.First.ShareOf(side);
        second = guesses.Second.ShareOf(Index.Pile - side);
    }

    public bool[] Inside { get; }

    private PileIndex Index => guesses.First.Index;

    public void Flip(int at)
    {
        if (at != None)
        {
            TensorPrimitives.MultiplyAdd(guesses.First.Shares[at], Sign(at), first, first);
            TensorPrimitives.MultiplyAdd(guesses.Second.Shares[at], -Sign(at), second, second);
            Inside[at] = !Inside[at];
        }
    }

    /// <summary>The side if up to two items changed sides.</summary>
    public Bundle SideWith(int one, int other)
    {
        var moved = new[] { one, other }.Where(at => at != None).Select(at => Index.Ids[at]);
        return Index.BundleOf(Inside) ^ Bundle.Of(moved);
    }

    /// <summary>The score if up to two items changed sides.</summary>
    public float ScoreWith(int one, int other)
    {
        var forFirst = new Change(guesses.First, one, Sign(one), other, Sign(other));
        var forSecond = new Change(guesses.Second, one, -Sign(one), other, -Sign(other));
        var certainty = new Vector<float>(WorthOfCertainty);
        var sum = Vector<float>.Zero;
        for (var guess = 0; guess < Guesses.Count; guess += Vector<float>.Count)
        {
            var worseOff = Vector.MinNative(forFirst.Fill(first, guess), forSecond.Fill(second, guess));
            var isEnvyFree = Vector.GreaterThanOrEqual(worseOff, Vector<float>.One).As<int, float>();
            sum += worseOff + (isEnvyFree & certainty);
        }

        return Vector.Sum(sum) / Guesses.Count;
    }

    private float Sign(int at) => at == None ? 0 : Inside[at] ? -1 : 1;

    /// <summary>What one party gains or loses by two items.</summary>
    private readonly struct Change(Guesses guesses, int one, float oneSign, int other, float otherSign)
    {
        private readonly float[] oneShare = guesses.Shares[Math.Max(one, 0)];
        private readonly float[] otherShare = guesses.Shares[Math.Max(other, 0)];
        private readonly float perClaim = 1 / guesses.Claim;

        /// <summary>Their new share over their claim, in a run of guesses.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<float> Fill(float[] held, int guess)
        {
            var withOne = new Vector<float>(held, guess) + (new Vector<float>(oneShare, guess) * oneSign);
            return (withOne + (new Vector<float>(otherShare, guess) * otherSign)) * perClaim;
        }
    }
}
