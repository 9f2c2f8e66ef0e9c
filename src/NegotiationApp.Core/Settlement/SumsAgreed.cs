namespace NegotiationApp.Core.Settlement;

/// <summary>What both have agreed beyond the entries. It takes the place of what they agreed before.</summary>
/// <param name="Differences">For each such line, how much more the first party has than the claims give.</param>
internal sealed record SumsAgreed(Payment? SidePayment, ValueList<ItemAmount> Differences) : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    public override PublicState Apply(PublicState state) =>
        state with { Deals = state.Deals with { SidePayment = SidePayment, Differences = Differences } };

    public override Phrase Tell(PublicState before) => EventCode.SumsAgreed.With();
}
