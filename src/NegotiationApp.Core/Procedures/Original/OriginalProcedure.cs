using NegotiationApp.Core.Procedures.Guided;
using NegotiationApp.Core.Rounds;

namespace NegotiationApp.Core.Procedures.Original;

/// <summary>
/// Brams, Kilgour and Klamler's procedure: a generation phase, after which another divides the contested pile.
/// </summary>
internal sealed class OriginalProcedure : IProcedure
{
    public Procedure Name => Procedure.Original;

    public Refusal? Objection(ByParty<int> claims) =>
        claims.First == claims.Second ? null : Refusal.Invalid(RefusalCode.NeedsEqualClaims);

    // About a third of the items end up contested.
    public int ExpectedQuestions(Questions questions, int pileSize)
    {
        var onThePile = pileSize > 3 * Limits.SimplifiedPile
            ? GuidedQuestions.Expected(questions, pileSize / 3)
            : PrivateQuestions.ToDecideAll(pileSize / 3);
        return (2 * pileSize / 3) + onThePile;
    }

    public PublicEvent Opening(PublicState state, Bundle pile) => new GenerationBegan(pile);

    public void Advance(Decision decision)
    {
        var state = decision.State;
        if (state.Secrets is { First.OfProcedure: Pick first, Second.OfProcedure: Pick second })
        {
            decision.Emit(new ItemsNamed(new(first.Item, second.Item)));
            return;
        }

        foreach (var party in Parties.Both.Where(party => state.Secrets[party] is { OfProcedure: not Pick, Prompt: null }))
        {
            var kind = state.Secrets[party].Rating is null ? MoveKind.RateItems : MoveKind.PickItem;
            decision.Ask(party, new Prompt(kind) { Items = Generation.Left(state) });
        }
    }
}
