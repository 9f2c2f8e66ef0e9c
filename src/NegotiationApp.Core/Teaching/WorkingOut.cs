using NegotiationApp.Contracts.Teaching;
using NegotiationApp.Core.Views;

namespace NegotiationApp.Core.Teaching;

internal static class WorkingOut
{
    public static Result<WorkedExample> Of(Example example)
    {
        if (example.Objection() is { } refusal)
        {
            return refusal;
        }

        var simplified = new Rehearsal(example).Play(Procedure.Simplified).Value!;
        var proof = Proving.Of(example.Everything, ByParty.Each<Knowledge?>(party => AllAnswers(example, party)), simplified);
        var original = new Rehearsal(example);
        return new WorkedExample(example, proof, TakingTurns(example), original.Play(Procedure.Original), simplified)
        {
            Favourites = original.Named,
        };
    }

    private static Knowledge AllAnswers(Example example, Party party)
    {
        var (all, index, person) = (example.Everything, new PileIndex(example.Everything), new HonestParty(example, party));
        var answers = Enumerable.Range(0, 1 << index.Size).Select(index.BundleOf).Select(side =>
            new Answer("", side, all - side, person.IsEnough(side, all - side) ? Verdict.Enough : Verdict.NotEnough));
        return new Knowledge(all, answers);
    }

    private static ByParty<Bundle> TakingTurns(Example example)
    {
        var sides = ByParty.Nothing;
        for (var party = Party.First; example.Everything - sides.Together() is { Count: > 0 } left; party = party.Other())
        {
            sides = sides.With(party, sides[party].With(new HonestParty(example, party).Favourite(left, sides[party])));
        }

        return sides;
    }
}
