namespace NegotiationApp.Server.Sessions;

/// <summary>Who a token says its bearer is. A null party is the mediator, or an adviser.</summary>
internal sealed record Viewer(Guid Session, Party? Party, int Link)
{
    public static Refusal OnlyReads => Refusal.Forbidden(RefusalCode.AdviserOnlyReads);

    public Party? AdviserOf { get; init; }

    public bool IsMediator => Party is null && AdviserOf is null;

    /// <summary>Whose allowance a request is counted against.</summary>
    public object Who => (Session, Party, AdviserOf);

    /// <summary>The state, if this viewer's link still lets them act in it. Asked anew for every move.</summary>
    public Result<SessionState> Admit(SessionState? state) =>
        AdmitToRead(state).Then<SessionState>(admitted => AdviserOf is null ? admitted : OnlyReads);

    /// <summary>The same for every view, which is all that an adviser gets.</summary>
    public Result<SessionState> AdmitToRead(SessionState? state) => (state, AdviserOf) switch
    {
        ({ } known, null) when known.LinkOf(Party) == Link => known,
        ({ } known, { } client) when known.Seats[client].Advisers.Contains(Link) => known,
        _ => Refusal.UnknownLink,
    };
}
