namespace NegotiationApp.Core.Seats;

/// <summary>Someone looked at the list through an invitation that nobody has claimed. It is noted once.</summary>
internal sealed record ListLookedAt(Party Party) : PublicEvent
{
    public static bool IsPossible(PublicState state, Party party) =>
        state.Setup.ShowsListToInvited && state.Seats[party].TakenAt is null;

    public override Rule When() => Rule.ByTheApp.InAnyPhase
        .If(state => IsPossible(state, Party) && state.Seats[Party].LookedAt?.Link != state.Seats[Party].Link);

    public override PublicState Apply(PublicState state) =>
        state.WithSeat(Party, seat => seat with { LookedAt = (state.At, seat.Link) });

    public override Phrase Tell(PublicState before) => EventCode.ListLookedAt.With(before.NameOf(Party));
}
