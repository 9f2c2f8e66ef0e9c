namespace NegotiationApp.Core.Procedures;

/// <summary>Steps 2 to 4 of the simplified undercut procedure, once all minimal bundles of both parties are known.</summary>
internal static class Simplified
{
    public static void Advance(Decision decision)
    {
        var state = decision.State;
        if (state.Parties.Any(party => party.Prompt is not null))
        {
            return;
        }

        var tables = TablesOf(state);
        var minimal = tables.Map(table => table.MinimalBundles().ToList());
        var left = ByParty.Each(party => minimal[party].Except(state[party].Picked).ToList());
        var picker = left[state.Play.Turn].Count > 0 ? state.Play.Turn : state.Play.Turn.Other();
        if (minimal.First.SequenceEqual(minimal.Second) || left[picker].Count == 0)
        {
            // Some split is open, or the questions would have ended in a deadlock.
            // Look for a rest that is enough, not one that is minimal: a worthless item would hide the tie.
            var acceptable = minimal[picker].Where(bundle => tables[picker.Other()].IsEnough(tables.First.Index.Mask(state.Play.Pile - bundle))).ToList();
            Propose(decision, tables, picker, acceptable[decision.Random.Next(acceptable.Count)]);
        }
        else if (left[picker] is [var only])
        {
            Consider(decision, tables, picker, only);
        }
        else
        {
            var guesses = state.BeliefOf(picker).Draw(decision.Random);
            decision.Ask(picker, new Prompt(MoveKind.PickBundle) { Bundles = [.. left[picker].OrderByDescending(guesses.MeanShare)] });
        }
    }

    public static Refusal? Pick(Decision decision, Party party, Prompt prompt, Move move)
    {
        if (move.Bundle is null)
        {
            return Refusal.Missing("bundle", Expected.OfferedBundle);
        }

        if (decision.State.Play.Pile.Subset(move.Bundle) is not { } bundle || !prompt.Bundles!.Contains(bundle))
        {
            return Refusal.Conflict(Why.BundleNotOffered);
        }

        Consider(decision, TablesOf(decision.State), party, bundle);
        return null;
    }

    public static Refusal? Respond(Decision decision, Party party, Prompt prompt, Reply reply)
    {
        if (reply.Response == Response.Pass)
        {
            return Refusal.Conflict(Why.NoPassing);
        }

        var pile = decision.State.Play.Pile;
        var refusal = AnswerRules.Contradiction(decision.State, party, new Answer(prompt.Id, reply.Side, pile - reply.Side, Verdict.Enough));

        // Judged by the offer alone, so that a refusal tells the responder nothing new about the proposer.
        if (reply.Response == Response.Undercut && !prompt.Undercuts!.Any(reply.Side.IsSubsetOf))
        {
            refusal ??= Refusal.Conflict(Why.UndercutNotOffered);
        }

        if (refusal is null)
        {
            decision.Emit(reply.ToEvent(party));
            Endings.Divide(decision, party, reply.Side);
        }

        return refusal;
    }

    private static ByParty<BundleTable> TablesOf(SessionState state) => ByParty.Each(party => new BundleTable(state.KnowledgeOf(party)));

    private static void Consider(Decision decision, ByParty<BundleTable> tables, Party picker, Bundle bundle)
    {
        decision.Emit(new BundlePicked(picker, bundle));
        var (other, mask) = (tables[picker.Other()], tables.First.Index.Mask(bundle));
        if (!other.IsMinimal(mask) && (other.IsEnough(other.Everything ^ mask) || FairUndercuts(tables, picker, mask).Count > 0))
        {
            Propose(decision, tables, picker, bundle);
        }
    }

    private static void Propose(Decision decision, ByParty<BundleTable> tables, Party proposer, Bundle bundle) =>
        Responses.Offer(decision, proposer, bundle, FairUndercuts(tables, proposer, tables.First.Index.Mask(bundle)));

    /// <summary>The largest subsets of a proposal that are enough for the responder and leave the proposer enough.</summary>
    private static List<Bundle> FairUndercuts(ByParty<BundleTable> tables, Party proposer, int proposal)
    {
        var (keeps, takes) = (tables[proposer], tables[proposer.Other()]);
        var fair = takes.Masks.Where(take => take != proposal && (take & ~proposal) == 0 && takes.IsEnough(take) && keeps.IsEnough(keeps.Everything ^ take)).ToList();
        return [.. fair.Where(take => !fair.Any(larger => larger != take && (take & ~larger) == 0)).Select(takes.Index.BundleOf)];
    }
}
