namespace NegotiationApp.Core.Seats;

internal sealed record AdviserAdded(Party Party) : PublicEvent
{
    public override Rule When() => Rule.By(Party, Standing.PartyAnyTime).InAnyPhase.If(
        state => state.Seats[Party].Advisers.Count < Limits.Advisers,
        Refusal.Conflict(Why.TooManyAdvisers, Limits.Advisers));

    public override SessionState Apply(SessionState state) =>
        state.WithSeat(Party, seat => seat with { Advisers = seat.Advisers.Add(state.Version) });

    public override Phrase Tell(SessionState before) => Told.AdviserAdded.With(before.NameOf(Party));
}

internal sealed record AdvisersRemoved(Party Party) : PublicEvent
{
    public override Rule When() => Rule.By(Party, Standing.PartyAnyTime).InAnyPhase
        .If(state => state.Seats[Party].Advisers.Count > 0, Why.NoAdviser);

    public override SessionState Apply(SessionState state) => state.WithSeat(Party, seat => seat with { Advisers = [] });

    public override Phrase Tell(SessionState before) => Told.AdvisersRemoved.With(before.NameOf(Party));
}
