using System.Security.Claims;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Options;

namespace NegotiationApp.Server.Api;

/// <summary>Turns a bearer token into a viewer.</summary>
internal sealed class TokenAuthentication(
    IOptionsMonitor<AuthenticationSchemeOptions> options, ILoggerFactory logger, UrlEncoder encoder, SeatService seats)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, logger, encoder)
{
    public const string Name = "Bearer";

    private Refusal refusal = new(RefusalKind.UnknownLink, RefusalCode.NoToken);

    public static string? TokenOf(HttpRequest request) => request.Headers.Authorization.ToString() switch
    {
        var header when header.StartsWith("Bearer ", StringComparison.OrdinalIgnoreCase) => header[7..].Trim(),

        // A browser cannot set headers on a WebSocket, so SignalR puts the token in the query.
        _ => request.Path.StartsWithSegments("/hubs") ? request.Query["access_token"].FirstOrDefault() : null,
    };

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        if (TokenOf(Request) is not { } token)
        {
            return AuthenticateResult.NoResult();
        }

        var viewer = await seats.OpenAsync(token);
        refusal = viewer.Refusal ?? refusal;
        return viewer.Refused
            ? AuthenticateResult.NoResult()
            : AuthenticateResult.Success(
                new AuthenticationTicket(new ClaimsPrincipal(new ViewerIdentity(viewer.Value, token)), Name));
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        Response.Headers.WWWAuthenticate = Name;
        return Problems.Of(refusal).ExecuteAsync(Context);
    }
}

internal sealed class ViewerIdentity(Viewer viewer, string token) : ClaimsIdentity(TokenAuthentication.Name)
{
    public Viewer Viewer => viewer;

    public string Token => token;

    public override ClaimsIdentity Clone() => new ViewerIdentity(viewer, token);
}

internal static class ViewerClaims
{
    public static Viewer Viewer(this ClaimsPrincipal user) => ((ViewerIdentity)user.Identity!).Viewer;

    public static string Token(this ClaimsPrincipal user) => ((ViewerIdentity)user.Identity!).Token;
}
