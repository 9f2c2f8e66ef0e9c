namespace NegotiationApp.Core.Lists;

/// <summary>An empty text takes the line back.</summary>
internal sealed record SayWhyItMatters(int Item, string? Text) : IMove
{
    public Refusal? Decide(Decision decision, Mover mover) =>
        decision.Accept(new WhyItMattersSaid(mover.Party, Item, TextChecks.OrNull(Text)));
}

/// <summary>It is no edit of the list, so it undoes no confirmation and no signature.</summary>
internal sealed record WhyItMattersSaid(Party Party, int Item, string? Text) : PublicEvent
{
    public override Rule When() => Rule.By(Party).InAnyPhase
        .If(state => state.Items.Find(Item) is not null, RefusalCode.NoSuchItem)
        .Unless(_ => TextChecks.Optional(Text, PhraseCode.WhyItMatters, Limits.Reason));

    public override PublicState Apply(PublicState state)
    {
        var key = state.Items[Item].WholeId;
        var others = state.WhyItMatters.RemoveAll(said => (said.Item, said.Party) == (key, Party));
        return state with { WhyItMatters = Text is null ? others : others.Add(new(key, Party, Text)) };
    }

    public override Phrase Tell(PublicState before) =>
        (Text is null ? EventCode.WhyItMattersRemoved : EventCode.WhyItMattersSaid)
        .With(before.NameOf(Party), before.Items[Item].PlainName);
}
