namespace NegotiationApp.Server.Sessions;

/// <summary>Who a token says its bearer is. A null party is the mediator.</summary>
internal sealed record Viewer(Guid Session, Party? Party, int Link)
{
    /// <summary>The state, if this viewer's link still opens it. Asked anew for every move and every view.</summary>
    public Result<SessionState> Admit(SessionState? state) =>
        state is not null && state.LinkOf(Party) == Link ? state : Refusal.UnknownLink;
}
