namespace NegotiationApp.Core.Sessions;

internal sealed record DeletionConsented(Party Party, bool Agrees) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state.With(Party, own => own with { AgreesToDelete = Agrees });
}

/// <summary>The session has lain unused, and goes on this date unless there is another step.</summary>
internal sealed record DeletionAnnounced(DateTimeOffset On) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state with { DeleteOn = On };
}

internal sealed record SessionKept(Party? By = null) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state;
}

/// <summary>A session is deleted when both parties ask, or when it has lain unused and nobody answers the announcement.</summary>
internal static class Deletion
{
    public static bool IsAgreed(SessionState state) => state.Parties.All(party => party.AgreesToDelete);

    public static Refusal? Consent(Decision decision, Party party, Move move) => (move.Agree, decision.State) switch
    {
        (null, _) => Refusal.Missing("agree", "true or false"),
        (true, { Phase: Phase.Signed } state) when state.Seats[party].ReissuedAt is not null =>
            Refusal.Forbidden("A reissued seat cannot consent to deleting a signed agreement, since someone else could be holding it."),
        ({ } agrees, var state) when agrees == state[party].AgreesToDelete => Refusal.Conflict(agrees ? "You have asked for that already." : "You have not asked for deletion."),
        ({ } agrees, _) => decision.Accept(new DeletionConsented(party, agrees)),
    };

    public static Refusal? Keep(Decision decision, Party? by, bool announced) =>
        announced ? decision.Accept(new SessionKept(by)) : Refusal.Conflict("This session is not about to be deleted.");
}
