using NegotiationApp.Core.Procedures.Simplified;
using NegotiationApp.Core.Rounds;

namespace NegotiationApp.Core.Views;

/// <summary>Why a session ended as it did, from the answers that the viewer may see.</summary>
internal static class Proving
{
    public static Result<Proof> Of(SessionState now, IEnumerable<Step> steps, Party? viewer)
    {
        var areOpen = now.OpenUpTo > 0;
        if (viewer is null && !areOpen)
        {
            return Refusal.Forbidden(RefusalCode.AnswersNotOpen);
        }

        var moments = Moments(now.Id, steps).ToList();
        var (then, ending) = areOpen ? moments.Last(moment => moment.State.Version <= now.OpenUpTo) : moments[^1];
        bool MaySee(Party party) => (areOpen || party == viewer)
            && !now.Secrets[party].HasErased
            && then.Seats[party].HeldSince == now.Seats[party].HeldSince;

        var pile = ending?.Pile ?? then.Play.Pile;
        var known = ByParty.Each(party => MaySee(party) ? new Knowledge(pile, then.Secrets[party].Answers) : null);
        return Of(pile, known, ending) with { AreOpen = areOpen, IsOfAnEarlierResult = ending != moments[^1].Ending };
    }

    public static Proof Of(Bundle pile, ByParty<Knowledge?> known, Ending? ending)
    {
        var isSmall = pile.Count is > 0 and <= Limits.SimplifiedPile;
        var tables = known.Map(own => isSmall && own is not null ? new BundleTable(own) : null);
        List<Bundle> Minimal(Party party, Func<int, bool> also) => tables[party] is { } table
            ? [.. table.Masks.Where(mask => table.IsSurelyMinimal(mask) is true && also(mask)).Select(table.Index.BundleOf)]
            : [];

        return new Proof
        {
            Pile = pile,
            MinimalBundles = ByParty.Each<IReadOnlyList<Bundle>?>(party => known[party] is null ? null : Minimal(party, _ => true)),
            DecidesAll = tables.Map(table => table is not null && !table.Masks.Skip(1).Any(table.IsOpen)),
            RestsOn = ByParty.Each<IReadOnlyList<Answer>?>(party =>
                known[party] is not { } own ? null : ending is null ? [] : [.. Grounds.Of(own, ending.Sides?[party])]),
            Differing = ByParty.Each<IReadOnlyList<Bundle>>(party =>
                Minimal(party, mask => tables[party.Other()]?.IsSurelyMinimal(mask) is false)),
            Splits = isSmall ? SplitsOf(new PileIndex(pile), tables) : [],
            Ending = ending,
        };
    }

    /// <summary>After each step: the state, and the last split or deadlock that answers have led to.</summary>
    public static IEnumerable<(SessionState State, Ending? Ending)> Moments(Guid session, IEnumerable<Step> steps)
    {
        var state = new SessionState(session);
        (Ending? ending, Proposal? proposal) = (null, null);
        foreach (var step in steps)
        {
            state = state.Evolve(step);
            proposal = step.Events.OfType<Proposed>().Select(made => new Proposal(made.Proposer, made.Bundle)).LastOrDefault()
                ?? proposal;
            if (EndingIn(state) is { } reached && reached != (ending is null ? null : ending with { Proposal = null }))
            {
                ending = reached with { Proposal = LedTo(reached, proposal) ? proposal : null };
            }

            yield return (state, ending);
        }
    }

    private static Ending? EndingIn(SessionState state) => state.Outcome switch
    {
        { Basis: FairnessBasis.Answers, Bundles: { } sides } split when split.Covered() is { Count: > 0 } pile =>
            new(pile, sides.Map(side => side & pile)),
        { Kind: OutcomeKind.Deadlock, Basis: FairnessBasis.WholeSplit } => new(state.UnderWholeCheck, null),
        { Kind: OutcomeKind.Deadlock } => new(state.Play.Pile, null),
        _ => null,
    };

    private static bool LedTo(Ending ending, Proposal? proposal) => (ending.Sides, proposal) is ({ } sides, { } made)
        && made.Bundle.IsSubsetOf(ending.Pile)
        && (sides[made.Proposer] == made.Bundle || sides[made.Proposer.Other()].IsSmallerThan(made.Bundle));

    // Each split once: the side with the first thing, and the rest.
    private static List<JudgedSplit> SplitsOf(PileIndex index, ByParty<BundleTable?> tables)
    {
        var everything = (1 << index.Size) - 1;
        JudgedSide Judged(int mask) =>
            new(index.BundleOf(mask), tables.Map(table => table is null || table.IsOpen(mask) ? (bool?)null : table.IsEnough(mask)));
        return
        [
            .. Enumerable.Range(0, 1 << (index.Size - 1))
                .Select(others => (others << 1) | 1)
                .OrderBy(int.PopCount)
                .Select(mask => new JudgedSplit(Judged(mask), Judged(everything ^ mask))),
        ];
    }
}
