namespace NegotiationApp.Core.Sessions;

/// <summary>A party's place in a session.</summary>
internal sealed record Seat
{
    /// <summary>Counts the seat's secrets. Only one made for the current number opens it, so the log alone revokes a link.</summary>
    public int Link { get; init; }

    public DateTimeOffset? TakenAt { get; init; }
}

internal sealed record SeatTaken(Party Party) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state.WithSeat(Party, seat => seat with { TakenAt = state.At });
}

internal sealed record LinkReplaced(Party Party) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state.WithSeat(Party, seat => seat with { Link = seat.Link + 1 });
}

internal sealed record InvitationReplaced(Party Party) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state.WithSeat(Party, seat => seat with { Link = seat.Link + 1 });
}

internal static class SeatRules
{
    public static Refusal? Take(Decision decision, Party party, int link) => decision.State.Seats[party] switch
    {
        { TakenAt: not null } => Refusal.Conflict("This seat has already been taken. If that was you, use your personal link. If not, tell whoever invited you."),
        var seat when seat.Link != link => Refusal.UnknownLink,
        _ => decision.Accept(new SeatTaken(party)),
    };

    public static Refusal? ReplaceLink(Decision decision, Party? mover) =>
        mover is { } party ? decision.Accept(new LinkReplaced(party)) : Refusal.Forbidden("Only a party can replace their own link.");

    /// <summary>A new invitation to a seat, asked for by the mediator or, where there is none, by the party already seated.</summary>
    public static Refusal? Invite(Decision decision, Party? mover, Party seat)
    {
        if (mover is not null && decision.State.Terms.HasMediator)
        {
            return Refusal.Forbidden("Only the mediator can make a new invitation.");
        }

        return decision.State.Seats[seat].TakenAt is null
            ? decision.Accept(new InvitationReplaced(seat))
            : Refusal.Forbidden("That seat has been taken, so its invitation cannot be replaced.");
    }
}
