namespace NegotiationApp.Core.WaysOut.SetAside;

internal sealed record ItemsSetAside(Bundle Items) : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    public override PublicState Apply(PublicState state) =>
        state with { Parts = state.Parts.With(SettledPart.Aside(PartBasis.Agreement, Items)) };

    public override Phrase Tell(PublicState before) => EventCode.ItemsSetAside.With(before.Names(Items));
}

internal sealed record ItemBrokenUp(int Item, IReadOnlyList<Item> Parts) : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    public override PublicState Apply(PublicState state) => state with { Items = state.Items.Replace(Item, Parts) };

    public override Phrase Tell(PublicState before) =>
        EventCode.ItemBrokenUp.With(before.Names([Item]), new Series([.. Parts.Select(part => part.Name)]));
}
