using NegotiationApp.Core.Rounds;

namespace NegotiationApp.Core.WaysOut.CoinToss;

/// <summary>
/// The coin toss of Brams, Kilgour and Klamler. Neither side need be enough, so the result is never called envy-free.
/// </summary>
internal sealed class LastResort : IWayOut
{
    private const int UndercutsOffered = 3;

    public WayOut Name => WayOut.CoinToss;

    public void Begin(Decision decision)
    {
        var state = decision.State;
        var proposer = decision.Random.TossCoin();
        var enough = state.KnowledgeOf(proposer).Sides(enough: true).Distinct();
        var smallest = enough.GroupBy(side => side.Count).MinBy(size => size.Key)!.ToList();
        var drawn = smallest[decision.Random.Next(smallest.Count)];
        decision.Emit(new Proposed(proposer, drawn));
    }

    /// <summary>Puts the drawn bundle to the responder, and to whoever holds their seat after a reissue.</summary>
    public static void Advance(Decision decision)
    {
        var state = decision.State;
        if (state.Play.Proposal is { Bundle: var drawn } proposal
            && state.Secrets[proposal.Proposer.Other()].Prompt is null)
        {
            var cheapest = drawn.OrderBy(id => state.Items.ValueOf(id) ?? decimal.MaxValue).Take(UndercutsOffered);
            Responses.Ask(decision, proposal, [.. cheapest.Select(drawn.Without).Where(take => take.Count > 0)]);
        }
    }
}
