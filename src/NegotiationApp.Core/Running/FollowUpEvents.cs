namespace NegotiationApp.Core.Running;

/// <summary>In a case that is over: its one follow-up exists.</summary>
/// <param name="By">Null for the mediator.</param>
internal sealed record FollowUpStarted(Party? By) : PublicEvent
{
    public override Rule When() =>
        Rule.By(By, Standing.Anyone).In(Phase.Signed, Phase.Ended).If(state => !state.HasFollowUp);

    public override PublicState Apply(PublicState state) => state with { HasFollowUp = true };

    public override Phrase Tell(PublicState before) => EventCode.FollowUpStarted.With(before.NameOf(By));
}

/// <summary>In the first step of a follow-up: where it comes from, and what the parties still differ on.</summary>
internal sealed record CaseFollows(EarlierCase Earlier, IReadOnlyList<Dispute> Disputes) : PublicEvent
{
    public override Rule When() => Rule.ByTheApp.In(Phase.List)
        .If(state => state is { Version: 1, Follows: null })
        .If(state => Disputes.All(dispute => state.Items.Find(dispute.Item) is not null));

    public override PublicState Apply(PublicState state) => state with { Follows = Earlier, Disputes = [.. Disputes] };

    public override Phrase Tell(PublicState before) => EventCode.CaseFollows.With();
}
