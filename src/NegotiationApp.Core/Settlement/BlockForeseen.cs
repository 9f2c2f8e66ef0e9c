namespace NegotiationApp.Core.Settlement;

/// <summary>
/// The list makes it plain that questions cannot settle some thing, so the ways out come before any of them.
/// </summary>
internal sealed record BlockForeseen(Bundle Pile) : PublicEvent
{
    public static int? Blocker(PublicState state, Bundle pile) =>
        Outweighing(state, pile) ?? state.ToBidOnFirst(pile).Cast<int?>().FirstOrDefault();

    /// <summary>
    /// The thing without which even the smaller claim could not be met. One with no value counts as a middling one.
    /// </summary>
    public static int? Outweighing(PublicState state, Bundle pile)
    {
        var listed = pile
            .Where(id => state.Items.ValueOf(id) is not null)
            .ToDictionary(id => id, id => Math.Abs(state.Items.ValueOf(id)!.Value));
        if (!state.OffersItemBids || 2 * listed.Count <= pile.Count)
        {
            return null;
        }

        var middling = listed.Values.Order().ElementAt((listed.Count - 1) / 2);
        var total = listed.Values.Sum() + (middling * (pile.Count - listed.Count));
        var (largest, value) = listed.MaxBy(thing => thing.Value);

        // With a margin, since people do not value things quite as they are listed.
        var share = (decimal)state.Setup.Claims.Max() / state.Setup.Claims.Sum();
        return value > total * (share + ((1 - share) / 5)) ? largest : null;
    }

    public override Rule When() => Rule.OnlyAsConsequence;

    public override PublicState Apply(PublicState state) => (state with { Phase = Phase.Stalled })
        .WithNewPlay(new Play(Pile, PileSet.On(state, Pile).Procedure) { Blocker = Blocker(state, Pile) });

    public override Phrase Tell(PublicState before) => before.ToBidOnFirst(Pile) is { Count: > 0 } things
        ? EventCode.BidsComeFirst.With(before.Names(things))
        : EventCode.BlockForeseen.With(before.Names([Blocker(before, Pile)!.Value]));
}
