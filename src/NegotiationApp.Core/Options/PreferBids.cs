using NegotiationApp.Core.Lists;

namespace NegotiationApp.Core.Options;

/// <summary>"We both want it." It commits nobody, and tells the other not to wait for marks.</summary>
internal sealed record PreferBids : IMove
{
    public Refusal? Decide(Decision decision, Mover mover) =>
        decision.Accept(new BidsPreferred(mover.Party))
        ?? (decision.State.Secrets[mover.Party].PostponesBids is true ? decision.Accept(new BidsTakenUp(mover.Party)) : null);
}

internal sealed record BidsPreferred(Party Party) : PublicEvent
{
    public override Rule When() =>
        Rule.By(Party).InAnyPhase.If(state => Offering.OpenThing(state) is not null, RefusalCode.NoLargeThingOpen);

    // Their own marks go, or an option could still be taken while they believe that they are bidding.
    public override PublicState Apply(PublicState state) => state with
    {
        Options = state.Options with
        {
            Markings = state.Options.Markings.With(Party, null),
            PreferredBidsAt = state.Options.PreferredBidsAt.With(Party, state.Version),
        },
    };

    public override Phrase Tell(PublicState before) =>
        EventCode.BidsPreferred.With(before.NameOf(Party), before.Items[Offering.OpenThing(before)!.Value].Name);
}
