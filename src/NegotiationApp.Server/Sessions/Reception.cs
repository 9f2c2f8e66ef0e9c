namespace NegotiationApp.Server.Sessions;

/// <summary>The screens' way in.</summary>
internal sealed class Reception(SeatService seats, IServiceProvider services) : ISeats
{
    private static readonly ObjectFactory<Link> NewLink =
        ActivatorUtilities.CreateFactory<Link>([typeof(Viewer), typeof(string)]);

    public Task<Result<CreatedSession>> CreateAsync(NewSession request, Caller caller) =>
        seats.CreateAsync(request, caller);

    public Task<Result<string>> CreateAndSitAsync(NewSession request, Caller caller) =>
        seats.CreateAndSitAsync(request, caller);

    public Task<Result<InvitationView>> PeekAsync(string? invitation) => seats.PeekAsync(invitation);

    public Task<Result<ItemList>> LookAtListAsync(string? invitation) => seats.LookAtListAsync(invitation);

    public Task<Result<string>> ClaimAsync(string? invitation, string token) => seats.ClaimAsync(invitation, token);

    public async Task<Result<ILink>> OpenAsync(string? token) =>
        (await seats.OpenAsync(token)).Map<ILink>(viewer => NewLink(services, [viewer, token]));

    public string NewToken() => LinkSecrets.New();
}
