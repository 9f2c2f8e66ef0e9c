using NegotiationApp.Server.Mail;
using NegotiationApp.Server.Messages;

namespace NegotiationApp.Server.Sessions;

/// <summary>Binds the services to one viewer, so that a screen cannot name another.</summary>
internal sealed class Link(
    Viewer viewer,
    string token,
    SessionService sessions,
    SeatService seats,
    HistoryService history,
    FollowUpService followUps,
    AdviserService advisers,
    MessageService messages,
    Subscriptions mail,
    Presence presence) : ILink
{
    private readonly LatestView latest = new();

    public string Token => token;

    public ByParty<bool> Here => ByParty.Each(party => presence.IsHere(viewer.Session, party));

    public Task<Result<SessionView>> ViewAsync() => sessions.ViewAsync(viewer);

    public Task<Result<SessionView>> MoveAsync(Move move) => sessions.MoveAsync(viewer, move, latest);

    public IAsyncEnumerable<Result<SessionView>> WatchAsync(CancellationToken stop) =>
        sessions.WatchAsync(viewer, latest, stop);

    public Task<Result<Replay>> ReplayAsync() => history.ReplayAsync(viewer);

    public Task<Result<string>> ReplaceAsync(string newToken) => seats.ReplaceLinkAsync(viewer, newToken);

    public Task<Result<string>> InviteAsync(Party seat) => seats.InviteAsync(viewer, token, seat);

    public Task<string?> ShowInvitationAsync(Party seat) => seats.ShowInvitationAsync(viewer, token, seat);

    public Task<Result<string>> FollowUpAsync(Caller caller) => followUps.EnterAsync(viewer, token, caller);

    public Task<Result<MailChoice>> MailAsync() => mail.ChoiceAsync(viewer);

    public Task<Result<MailChoice>> ChooseMailAsync(MailRequest? request) => mail.ChooseAsync(viewer, request);

    public Task<Result<string>> AddAdviserAsync() => advisers.AddAsync(viewer);

    public Task<Result<SessionView>> RemoveAdvisersAsync() => advisers.RemoveAllAsync(viewer);

    public Task<Result<List<Message>>> MessagesAsync() => messages.ReadAsync(viewer);

    public Task<Result<Message>> SendAsync(Party? party, string? text) => messages.SendAsync(viewer, party, text);

    public Task MarkReadAsync(Party party) => messages.MarkReadAsync(viewer, party);

    public Task<Result<int>> HideMessagesAsync() => messages.HideAsync(viewer);

    public Task<bool> IsDeletedAsync() => sessions.IsDeletedAsync(viewer);

    public IDisposable OnMessage(Action arrived) => messages.OnMessage(viewer, arrived);

    public IDisposable? Enter() => presence.Enter(viewer);

    public IDisposable OnPresence(Action changed) => presence.Changes.Subscribe(viewer.Session, _ => changed());
}
