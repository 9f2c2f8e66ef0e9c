namespace NegotiationApp.Core.Seats;

internal sealed record AdviserAdded(Party Party) : PublicEvent
{
    public override Rule When() => Rule.By(Party, Standing.PartyAnyTime).InAnyPhase.If(
        state => state.Seats[Party].Advisers.Count < Limits.Advisers,
        Refusal.Conflict(RefusalCode.TooManyAdvisers, Limits.Advisers));

    public override PublicState Apply(PublicState state) =>
        state.WithSeat(Party, seat => seat with { Advisers = seat.Advisers.Add(state.Version) });

    public override Phrase Tell(PublicState before) => EventCode.AdviserAdded.With(before.NameOf(Party));
}

internal sealed record AdvisersRemoved(Party Party) : PublicEvent
{
    public override Rule When() => Rule.By(Party, Standing.PartyAnyTime).InAnyPhase
        .If(state => state.Seats[Party].Advisers.Count > 0, RefusalCode.NoAdviser);

    public override PublicState Apply(PublicState state) => state.WithSeat(Party, seat => seat with { Advisers = [] });

    public override Phrase Tell(PublicState before) => EventCode.AdvisersRemoved.With(before.NameOf(Party));
}
