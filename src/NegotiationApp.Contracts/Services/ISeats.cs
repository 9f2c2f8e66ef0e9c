namespace NegotiationApp.Contracts.Services;

/// <summary>Making sessions, and turning a secret into a seat. A screen can reach a session in no other way.</summary>
internal interface ISeats
{
    Task<Result<CreatedSession>> CreateAsync(NewSession request, Caller caller);

    /// <summary>
    /// For a party who starts a session: they get the first seat, and can show the other invitation again.
    /// </summary>
    Task<Result<string>> CreateAndSitAsync(NewSession request, Caller caller);

    Task<Result<InvitationView>> PeekAsync(string? invitation);

    /// <summary>The list, without notes or photos, while the invitation is unclaimed. The case notes the look.</summary>
    Task<Result<ItemList>> LookAtListAsync(string? invitation);

    /// <param name="token">The personal link to be, from <see cref="NewToken"/>.</param>
    Task<Result<string>> ClaimAsync(string? invitation, string token);

    Task<Result<ILink>> OpenAsync(string? token);

    string NewToken();
}

internal sealed record CreatedSession(Guid Id, string? MediatorToken, ByParty<string> Invitations);

/// <summary>What an invitation shows before it is claimed.</summary>
internal sealed record InvitationView(
    Guid Session, string Title, Party Party, ByParty<string> Names, int Items, DateTimeOffset? TakenAt)
{
    public string? MediatorName { get; init; }

    [JsonIgnore]
    public bool HasMediator { get; init; }

    [JsonIgnore]
    public ByParty<int> Claims { get; init; } = new(1, 1);

    [JsonIgnore]
    public string Currency { get; init; } = "";

    [JsonIgnore]
    public Occasion? Occasion { get; init; }

    /// <summary>How many of the lines are things, and not money, loans or debts.</summary>
    [JsonIgnore]
    public int Things { get; init; }

    [JsonIgnore]
    public bool ShowsList { get; init; }

    /// <summary>A seat can be reissued at any time, so an invitation may lead to a case that is under way or over.</summary>
    [JsonIgnore]
    public Phase Phase { get; init; }
}
