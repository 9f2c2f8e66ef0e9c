using NegotiationApp.Importer.Feedback;

namespace NegotiationApp.Server.Api;

/// <summary>
/// What the pages' own scripts ask, and no program's business. Seats are remembered in cookies that the server sets,
/// since Safari clears what scripts store after a week. The cookies go only to these routes, and never make a move.
/// </summary>
internal static class DeviceRoutes
{
    /// <summary>
    /// Guards against forged requests: another site can send a custom header only if CORS allows it, which it never
    /// does.
    /// </summary>
    public const string OwnPageHeader = "X-Undercut-Page";

    public static void Map(WebApplication app)
    {
        var device = app.MapGroup("/device").ExcludeFromDescription().AddEndpointFilter((call, next) =>
            call.HttpContext.Request.Headers.ContainsKey(OwnPageHeader)
                ? next(call)
                : ValueTask.FromResult<object?>(Results.StatusCode(403)));

        device.MapGet("/seats", SeatsAsync);
        device.MapPut("/seats", (IssuedToken seat, HttpContext http, SeatService seats) =>
            DeviceCookies.Seats(http)
                .RememberAsync(seat.Token, async token => !(await seats.OpenAsync(token)).Refused));
        device.MapPost(
            "/seats/forgotten", (IssuedToken seat, HttpContext http) => DeviceCookies.Seats(http).Forget(seat.Token));
        device.MapGet("/desk", async (HttpContext http, IDesks desks) =>
            Results.Ok(new { Token = (await DesksHereAsync(DeviceCookies.Desks(http), desks)).FirstOrDefault() }));
        device.MapPut("/desk", RememberDeskAsync);

        device.MapPost("/uploads", async (HttpRequest request, Caller caller, IHouseRules house, HeldUploads uploads) =>
        {
            var file = await DocumentRoutes.ReadAsync(request, ImportLimits.MostBytes);
            return (house.AdmitFile(caller) ?? (file is null ? ImportLimits.TooManyBytes : uploads.Hold(file))).Ok();
        });
    }

    private static async Task<List<object>> SeatsAsync(HttpContext http, SeatService seats, Journal journal)
    {
        var (cookies, found) = (DeviceCookies.Seats(http), new List<object>());
        foreach (var token in cookies.NewestFirst)
        {
            var opened = await seats.OpenAsync(token);
            if (opened.Value is { } viewer && (await journal.LoadAsync(viewer.Session)).Value is { Setup: var terms })
            {
                var who = viewer.Party is { } party ? terms.Names[party] : "";
                found.Add(new { viewer.Session, viewer.Party, terms.Title, Who = who, Token = token });
            }
            else if (opened.Refusal?.Kind == RefusalKind.UnknownLink && await seats.WasIssuedHereAsync(token))
            {
                cookies.Forget(token);
            }
        }

        return found;
    }

    /// <summary>A browser remembers one desk for each instance. With no token, it forgets this one's.</summary>
    private static async Task RememberDeskAsync(IssuedToken desk, HttpContext http, IDesks desks)
    {
        var cookies = DeviceCookies.Desks(http);
        var here = await DesksHereAsync(cookies, desks);
        here.Where(secret => secret != desk.Token).ToList().ForEach(cookies.Forget);
        await cookies.RememberAsync(desk.Token, secret => Task.FromResult(here.Contains(secret)));
    }

    // While the database is away a desk counts as known, so that the page does not offer to make a second.
    private static ValueTask<List<string>> DesksHereAsync(DeviceCookies cookies, IDesks desks) => cookies.NewestFirst
        .ToAsyncEnumerable()
        .Where(async (secret, _) => (await desks.ProfileAsync(secret)).Refusal?.Kind != RefusalKind.UnknownLink)
        .ToListAsync();
}
