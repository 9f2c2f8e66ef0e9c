using NegotiationApp.Core.Agreeing;
using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Seats;

internal sealed record SeatTaken(Party Party) : PublicEvent
{
    public override Rule When() =>
        Rule.ByTheApp.InAnyPhase.If(state => state.Seats[Party].TakenAt is null, RefusalCode.SeatTaken);

    public override PublicState Apply(PublicState state) =>
        state.WithSeat(Party, seat => seat with { TakenAt = state.At });

    public override Phrase Tell(PublicState before) => EventCode.SeatTaken.With(before.NameOf(Party));
}

internal sealed record LinkReplaced(Party Party) : PublicEvent
{
    public override Rule When() => Rule.By(Party, Standing.PartyAnyTime).InAnyPhase;

    // Whoever had the old link could have made themself an adviser.
    public override PublicState Apply(PublicState state) =>
        state.WithSeat(Party, seat => seat with { Link = seat.Link + 1, Advisers = [] });

    public override Phrase Tell(PublicState before) => EventCode.LinkReplaced.With(before.NameOf(Party));
}

/// <summary>Open invitations follow from the mediator's link, so they go with it.</summary>
internal sealed record MediatorLinkReplaced : PublicEvent
{
    public override Rule When() => Rule.By(null, Standing.Mediating).InAnyPhase;

    public override IEnumerable<PublicEvent> Entails(PublicState before) =>
        Parties.Both.Where(party => before.Seats[party].TakenAt is null).Select(party => new InvitationReplaced(party));

    public override PublicState Apply(PublicState state) => state with { MediatorLink = state.MediatorLink + 1 };

    public override Phrase Tell(PublicState before) => EventCode.MediatorLinkReplaced.With();
}

internal sealed record InvitationReplaced(Party Party) : PublicEvent
{
    public override Rule When() => Rule.ByTheApp.InAnyPhase.If(state => state.Seats[Party].TakenAt is null);

    public override PublicState Apply(PublicState state) =>
        state.WithSeat(Party, seat => seat with { Link = seat.Link + 1 });

    public override Phrase Tell(PublicState before) => EventCode.InvitationReplaced.With(before.NameOf(Party));
}

/// <summary>
/// Whoever takes the seat next may be anyone, the mediator included. So all that was private to it goes, and so does
/// all consent.
/// </summary>
internal sealed record SeatReissued(Party Party) : PublicEvent
{
    /// <summary>True where a coin toss that awaits its reply stands. In the first release, play began again.</summary>
    public bool? KeepsToss { get; init; }

    public override Rule When() =>
        Rule.By(null, Standing.Mediating).InAnyPhase.If(state => state.Seats[Party].TakenAt is not null);

    public override IEnumerable<PublicEvent> Entails(PublicState before)
    {
        if (before.Trading is not null)
        {
            yield return new TradingEnded();
        }

        // What was built on the dropped answers starts again. A split stays, but has to be confirmed and signed afresh.
        var isInPlay =
            before.Phase is Phase.Proposals or Phase.Stalled or Phase.Deadlock or Phase.Bids or Phase.CoinToss;
        if (before is { Phase: Phase.Settled, Outcome: { } outcome })
        {
            yield return new OutcomeReached(outcome.Unvouched());
        }
        else if (isInPlay && before.Play.Pile.Count > 0 && !(KeepsToss is true && before.Phase == Phase.CoinToss))
        {
            yield return PileSet.On(before, before.Play.Pile);
        }
    }

    public override PublicState Apply(PublicState state) => state
        .WithSeat(Party, seat => new Seat { Link = seat.Link + 1, ReissuedAt = state.At, HeldSince = state.Version })
        .With(Party, own =>
            new PublicPartyState { Confirmed = own.Confirmed && state.Phase != Phase.List, Signature = own.Signature })
        .WithSecrets(Party, _ => new SecretPartyState())
        .WithBoth(own => own with { AgreedToOpenAt = null, AgreesToDelete = false }) with
    {
        OpenUpTo = 0,
        Play = state.Play with { Interruption = null },
        UnvouchedAs = state.UnvouchedAs ?? (RestsOnTheirWord(state) ? OutcomeKind.Adjusted : null),
        Suggestion = null,
        Options = state.Options.Unmarked() with { PreferredBidsAt = state.Options.PreferredBidsAt.With(Party, null) },
    };

    public override Phrase Tell(PublicState before) => EventCode.SeatReissued.With(before.NameOf(Party));

    private static bool RestsOnTheirWord(PublicState state) =>
        state.Parts.Held.Count > 0 || Reckoning.Of(state.Facts).Agreed is not null;
}
