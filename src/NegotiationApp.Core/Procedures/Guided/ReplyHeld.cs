namespace NegotiationApp.Core.Procedures.Guided;

/// <summary>A response waits, unseen by the proposer, until the answer in it has been checked.</summary>
internal sealed record ReplyHeld(Party Party, Response Response, Bundle Side) : PrivateEvent(Party)
{
    /// <summary>The responder's reply to the latest proposal, if one is waiting.</summary>
    public static Reply? In(SessionState state, Party responder) =>
        (state.Secrets[responder].OfProcedure as Held)?.Reply;

    public override SessionState Apply(SessionState state) =>
        state.WithSecrets(Party, own => own with { OfProcedure = new Held(new Reply(Response, Side)) });

    private sealed record Held(Reply Reply) : IProcedureState;
}
