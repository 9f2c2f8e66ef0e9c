namespace NegotiationApp.Core.Sessions;

/// <summary>A party's place in a session.</summary>
internal sealed record Seat
{
    /// <summary>Counts the seat's secrets. Only one made for the current number opens it, so the log alone revokes a link.</summary>
    public int Link { get; init; }

    public DateTimeOffset? TakenAt { get; init; }

    public DateTimeOffset? ReissuedAt { get; init; }

    /// <summary>The version at which the seat was last reissued. Private events before it are shown to no one.</summary>
    public int HeldSince { get; init; }
}

internal sealed record SeatTaken(Party Party) : PublicEvent
{
    public override Rule When() =>
        Rule.ByTheApp.InAnyPhase.If(state => state.Seats[Party].TakenAt is null, Why.SeatTaken);

    public override SessionState Apply(SessionState state) => state.WithSeat(Party, seat => seat with { TakenAt = state.At });

    public override Phrase Tell(SessionState before) => Told.SeatTaken.With(before.NameOf(Party));
}

internal sealed record LinkReplaced(Party Party) : PublicEvent
{
    public override Rule When() => Rule.By(Party, Standing.PartyAnyTime).InAnyPhase;

    public override SessionState Apply(SessionState state) => state.WithSeat(Party, seat => seat with { Link = seat.Link + 1 });

    public override Phrase Tell(SessionState before) => Told.LinkReplaced.With(before.NameOf(Party));
}

internal sealed record InvitationReplaced(Party Party) : PublicEvent
{
    public override Rule When() => Rule.ByTheApp.InAnyPhase.If(state => state.Seats[Party].TakenAt is null);

    public override SessionState Apply(SessionState state) => state.WithSeat(Party, seat => seat with { Link = seat.Link + 1 });

    public override Phrase Tell(SessionState before) => Told.InvitationReplaced.With(before.NameOf(Party));
}

/// <summary>Whoever takes the seat next may be anyone, the mediator included. So all that was private to it goes, and so does all consent.</summary>
internal sealed record SeatReissued(Party Party) : PublicEvent
{
    public override Rule When() =>
        Rule.By(null, Standing.Mediating).InAnyPhase.If(state => state.Seats[Party].TakenAt is not null);

    public override IEnumerable<PublicEvent> Entails(SessionState before)
    {
        if (before.Trading is not null)
        {
            yield return new TradingEnded();
        }

        // What was built on the dropped answers starts again. A split stays, but has to be confirmed and signed afresh.
        var isInPlay = before.Phase is Phase.Proposals or Phase.Stalled or Phase.Deadlock or Phase.Bids or Phase.CoinToss;
        if (before is { Phase: Phase.Settled, Outcome: { } outcome })
        {
            yield return new OutcomeReached(outcome.Unvouched());
        }
        else if (isInPlay && before.Play.Pile.Count > 0)
        {
            yield return PileSet.On(before, before.Play.Pile);
        }
    }

    public override SessionState Apply(SessionState state) => state
        .WithSeat(Party, seat => new Seat { Link = seat.Link + 1, ReissuedAt = state.At, HeldSince = state.Version })
        .With(Party, own => new PartyState { Confirmed = own.Confirmed && state.Phase != Phase.List, Signature = own.Signature })
        .WithBoth(own => own with { AgreedToOpenAt = null, AgreesToDelete = false }) with
    {
        OpenUpTo = 0,
        Allotment = state.Allotment with { BidDropped = state.Allotment.Payment is not null },
        Suggestion = null,
        Digests = state.Digests.RemoveRange(state.Digests.Keys.Where(key => key.Party == Party)),
    };

    public override Phrase Tell(SessionState before) => Told.SeatReissued.With(before.NameOf(Party));
}

internal static class SeatRules
{
    public static Refusal? Take(Decision decision, Party party, int link) => decision.State.Seats[party] switch
    {
        { TakenAt: not null } => Refusal.Conflict(Why.SeatTaken),
        var seat when seat.Link != link => Refusal.UnknownLink,
        _ => decision.Accept(new SeatTaken(party)),
    };

    public static Refusal? ReplaceLink(Decision decision, Party? mover) =>
        mover is { } party ? decision.Accept(new LinkReplaced(party)) : Refusal.Forbidden(Why.OnlyOwnLink);

    /// <summary>A new invitation to a seat, asked for by the mediator or, where there is none, by the party already seated.</summary>
    public static Refusal? Invite(Decision decision, Party? mover, Party seat)
    {
        if (mover is not null && decision.State.Terms.HasMediator)
        {
            return Refusal.Forbidden(Why.OnlyMediatorInvites);
        }

        return (decision.State.Seats[seat].TakenAt, mover) switch
        {
            (null, _) => decision.Accept(new InvitationReplaced(seat)),
            (_, null) => Reissue(decision, seat),
            _ => Refusal.Forbidden(Why.OnlyMediatorReissues),
        };
    }

    /// <summary>What was built on the dropped answers starts again. A split already found stays, but has to be confirmed and signed afresh.</summary>
    private static Refusal? Reissue(Decision decision, Party seat)
    {
        var state = decision.State;
        decision.Emit(new SeatReissued(seat));
        if (state.Trading is not null)
        {
            decision.Emit(new TradingEnded());
        }

        if (state is { Phase: Phase.Settled, Outcome: { } outcome })
        {
            decision.Emit(new OutcomeReached(outcome.Unvouched()));
        }
        else if (state is { Phase: Phase.Proposals or Phase.Stalled or Phase.Deadlock or Phase.Bids or Phase.CoinToss, Play.Pile.Count: > 0 })
        {
            Piles.Start(decision, state.Play.Pile);
        }

        return null;
    }
}
