namespace NegotiationApp.Contracts.Services;

/// <summary>All that the bearer of one token may see and do. It stops working when the token does.</summary>
internal interface ILink
{
    string Token { get; }

    /// <summary>Which parties are online.</summary>
    ByParty<bool> Here { get; }

    Task<Result<SessionView>> ViewAsync();

    /// <summary>Makes a move, and returns the new view once it is on disk.</summary>
    Task<Result<SessionView>> MoveAsync(Move move);

    /// <summary>
    /// The view now and after every move. It ends with a refusal if the link stops opening the session.
    /// </summary>
    IAsyncEnumerable<Result<SessionView>> WatchAsync(CancellationToken stop);

    Task<Result<Replay>> ReplayAsync();

    /// <summary>Starts a new case from what this one left, and returns the viewer's link to it.</summary>
    Task<Result<string>> FollowUpAsync(Caller caller);

    Task<Result<MailChoice>> MailAsync();

    /// <summary>Sends a link that confirms the address. Null turns mail off, and forgets the address.</summary>
    Task<Result<MailChoice>> ChooseMailAsync(MailRequest? request);

    Task<Result<string>> ReplaceAsync(string newToken);

    /// <summary>A new invitation to a seat. For one that is taken, this is the mediator's reissue.</summary>
    Task<Result<string>> InviteAsync(Party seat);

    /// <summary>The open invitation to a seat, if this link made it.</summary>
    Task<string?> ShowInvitationAsync(Party seat);

    /// <summary>A link for a party's lawyer or friend, which only reads.</summary>
    Task<Result<string>> AddAdviserAsync();

    Task<Result<SessionView>> RemoveAdvisersAsync();

    /// <summary>All that the viewer may see, the mediator's notes included, oldest first.</summary>
    Task<Result<List<Message>>> MessagesAsync();

    /// <param name="party">Whose thread. From the mediator, null makes it a note.</param>
    Task<Result<Message>> SendAsync(Party? party, string? text);

    Task MarkReadAsync(Party party);

    /// <summary>Takes a party's private words off their own screens.</summary>
    Task<Result<int>> HideMessagesAsync();

    /// <summary>Tells a session that is gone from a link that was replaced.</summary>
    Task<bool> IsDeletedAsync();

    /// <summary>Calls back, on any thread, when there is a message that the viewer may see.</summary>
    IDisposable OnMessage(Action arrived);

    /// <summary>Counts a party as online until this is disposed of.</summary>
    IDisposable? Enter();

    /// <summary>Calls back, on any thread, when a party comes or goes.</summary>
    IDisposable OnPresence(Action changed);
}
