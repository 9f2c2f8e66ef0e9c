namespace NegotiationApp.Core.WaysOut;

/// <summary>The paper's coin toss. Neither reply need be enough, so it is never called envy-free.</summary>
internal static class LastResort
{
    public static void Draw(Decision decision)
    {
        var proposer = decision.Random.TossCoin();
        var smallest = decision.State.KnowledgeOf(proposer).Sides(enough: true).Distinct().GroupBy(side => side.Count).MinBy(size => size.Key)!.ToList();
        var drawn = smallest[decision.Random.Next(smallest.Count)];
        var undercuts = drawn.OrderBy(id => decision.State.Items.ValueOf(id) ?? decimal.MaxValue).Take(3).Select(drawn.Without).Where(take => take.Count > 0);
        Responses.Offer(decision, proposer, drawn, [.. undercuts]);
    }

    public static Refusal? Respond(Decision decision, Party party, Reply reply)
    {
        if (reply.Response == Response.Pass)
        {
            return Refusal.Conflict(Why.NoPassingAfterToss);
        }

        decision.Emit(reply.ToEvent(party));
        Endings.Without(decision, OutcomeKind.CoinToss, ByParty.Split(decision.State.Play.Pile, party, reply.Side));
        return null;
    }
}
