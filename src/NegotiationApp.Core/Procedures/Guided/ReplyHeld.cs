namespace NegotiationApp.Core.Procedures.Guided;

/// <summary>A response waits, unseen by the proposer, until the answer in it has been checked.</summary>
internal sealed record ReplyHeld(Party Party, Response Response, Bundle Side) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state with { Play = state.Play with { HeldReply = new Reply(Response, Side) } };
}
