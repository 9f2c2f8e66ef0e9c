namespace NegotiationApp.Core.Upkeep;

/// <summary>
/// A session is deleted when both parties ask, or when it has lain unused and nobody answers the announcement.
/// </summary>
internal sealed record AskToDelete(bool Agrees) : IMove
{
    public static Standing Standing => Standing.PartyAnyTime;

    public bool IsFree => Agrees;

    public Refusal? Decide(Decision decision, Mover mover) =>
        decision.Accept(new DeletionConsented(mover.Party, Agrees));
}

internal sealed record DeletionConsented(Party Party, bool Agrees) : PublicEvent
{
    public override Rule When() => Rule.By(Party, Standing.PartyAnyTime).InAnyPhase
        .If(state => !Agrees || !HoldsAnothersSignature(state), Refusal.Forbidden(RefusalCode.ReissuedCannotDelete))
        .If(
            state => Agrees != state[Party].AgreesToDelete,
            Agrees ? RefusalCode.AskedAlready : RefusalCode.DeletionNotAsked);

    public override PublicState Apply(PublicState state) =>
        state.With(Party, own => own with { AgreesToDelete = Agrees });

    public override Phrase Tell(PublicState before) =>
        (Agrees ? EventCode.DeletionAsked : EventCode.DeletionWithdrawn).With(before.NameOf(Party));

    // Whoever took a seat after it was signed for could be anyone, and must not destroy what its earlier holder signed.
    private bool HoldsAnothersSignature(PublicState state) =>
        state.Phase == Phase.Signed && state.Seats[Party].ReissuedAt >= state[Party].Signature!.At;
}

/// <summary>The session has lain unused, and goes on this date unless there is another step.</summary>
internal sealed record DeletionAnnounced(DateTimeOffset On) : PublicEvent
{
    public override Rule When() => Rule.ByTheApp.InAnyPhase;

    public override PublicState Apply(PublicState state) => state with { DeleteOn = On };

    public override Phrase Tell(PublicState before) => EventCode.DeletionAnnounced.With();
}

internal sealed record KeepSession : IMove
{
    public static Standing Standing => Standing.Anyone;

    public bool IsFree => true;

    public Refusal? Decide(Decision decision, Mover mover) => decision.Accept(new SessionKept(mover.By));
}

internal sealed record SessionKept(Party? By = null) : PublicEvent
{
    public override Rule When() =>
        Rule.By(By, Standing.Anyone).InAnyPhase.If(
            state => state.DeletionWasAnnounced, RefusalCode.NotAboutToBeDeleted);

    public override PublicState Apply(PublicState state) => state;

    public override Phrase Tell(PublicState before) => EventCode.SessionKept.With(before.NameOf(By));
}
