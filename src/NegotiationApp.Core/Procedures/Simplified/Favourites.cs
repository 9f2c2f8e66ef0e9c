using NegotiationApp.Core.Rounds;

namespace NegotiationApp.Core.Procedures.Simplified;

/// <summary>The parties take turns to put forward a favourite minimal bundle, until one can be proposed.</summary>
internal static class Favourites
{
    public static void Advance(Decision decision)
    {
        var state = decision.State;
        var tables = TablesOf(state);
        var minimal = tables.Map(table => table.MinimalBundles().ToList());
        var left = ByParty.Each(party => minimal[party].Except(PickedBundles.Of(state.Secrets[party])).ToList());
        var picker = left[state.Play.Turn].Count > 0 ? state.Play.Turn : state.Play.Turn.Other();

        if (minimal.First.SequenceEqual(minimal.Second) || left[picker].Count == 0)
        {
            // Some minimal bundle has a rest that is enough too, or the questions would have ended in a deadlock.
            // That rest need not be minimal, since it may hold a worthless item.
            var other = tables[picker.Other()];
            var acceptable =
                minimal[picker].FindAll(bundle => other.IsEnough(other.Index.Mask(state.Play.Pile - bundle)));
            Propose(decision, tables, picker, acceptable[decision.Random.Next(acceptable.Count)]);
        }
        else if (left[picker] is [var only])
        {
            Consider(decision, picker, only);
        }
        else
        {
            var guesses = state.BeliefOf(picker).Draw(decision.Random);
            var bestFirst = left[picker].OrderByDescending(guesses.MeanShare);
            decision.Ask(picker, new Prompt(MoveKind.PickBundle) { Bundles = [.. bestFirst] });
        }
    }

    /// <summary>
    /// A favourite is proposed if it is not minimal for the other, and some reply to it is enough for both.
    /// </summary>
    public static void Consider(Decision decision, Party picker, Bundle bundle)
    {
        decision.Emit(new BundlePicked(picker, bundle));
        var tables = TablesOf(decision.State);
        var other = tables[picker.Other()];
        var mask = other.Index.Mask(bundle);
        var restIsEnough = other.IsEnough(other.Everything ^ mask);
        if (!other.IsMinimal(mask) && (restIsEnough || FairUndercuts(tables, picker, mask).Count > 0))
        {
            Propose(decision, tables, picker, bundle);
        }
    }

    private static ByParty<BundleTable> TablesOf(SessionState state) =>
        ByParty.Each(party => new BundleTable(state.KnowledgeOf(party)));

    private static void Propose(Decision decision, ByParty<BundleTable> tables, Party proposer, Bundle bundle) =>
        Responses.Offer(decision, proposer, bundle, FairUndercuts(tables, proposer, tables.First.Index.Mask(bundle)));

    /// <summary>
    /// The largest subsets of a proposal that are enough for the responder and leave the proposer enough.
    /// </summary>
    private static List<Bundle> FairUndercuts(ByParty<BundleTable> tables, Party proposer, int proposal)
    {
        static bool IsInside(int smaller, int larger) => smaller != larger && (smaller & ~larger) == 0;

        var (keeps, takes) = (tables[proposer], tables[proposer.Other()]);
        var fair = takes.Masks
            .Where(take => IsInside(take, proposal) && takes.IsEnough(take) && keeps.IsEnough(keeps.Everything ^ take))
            .ToList();
        return [.. fair.Where(take => !fair.Any(larger => IsInside(take, larger))).Select(takes.Index.BundleOf)];
    }
}
