using NegotiationApp.Documents.Importing.Feedback;

namespace NegotiationApp.Server.Api;

/// <summary>
/// What the pages' own scripts ask, and no program's business. Seats are remembered in cookies that the server sets,
/// since Safari clears what scripts store after a week. The cookies go only to these routes, and never make a move.
/// </summary>
internal static class DeviceRoutes
{
    /// <summary>Another site cannot send a header of its own choosing without leave, which it never gets.</summary>
    public const string OwnPageHeader = "X-Undercut-Page";

    // Within what browsers keep for one site, and within the 8 KB of cookies that a proxy passes on.
    private const int MostSeats = 100;
    private const string SeatPrefix = "seat.";
    private const string Desk = "desk";

    public static void Map(WebApplication app)
    {
        var device = app.MapGroup("/device").ExcludeFromDescription().AddEndpointFilter((call, next) =>
            call.HttpContext.Request.Headers.ContainsKey(OwnPageHeader)
                ? next(call)
                : ValueTask.FromResult<object?>(Results.StatusCode(403)));

        device.MapGet("/seats", SeatsAsync);
        device.MapPut("/seats", (IssuedToken seat, HttpContext http) =>
        {
            var others = Seats(http).Where(cookie => cookie.Value != seat.Token).ToList();
            others.SkipLast(MostSeats - 1).ToList().ForEach(oldest => Set(http, oldest.Key, null));
            Set(http, NameOf(seat.Token), seat.Token);
        });
        device.MapPost("/seats/forgotten", (IssuedToken seat, HttpContext http) => Set(http, NameOf(seat.Token), null));
        device.MapGet("/desk", (HttpContext http) => Results.Ok(new { Token = http.Request.Cookies[Desk] }));
        device.MapPut("/desk", (IssuedToken desk, HttpContext http) => Set(http, Desk, desk.Token));

        device.MapPost("/uploads", async (HttpRequest request, Caller caller, IHouseRules house, HeldUploads uploads) =>
        {
            var file = await DocumentRoutes.ReadAsync(request, ImportLimits.MostBytes);
            return (house.AdmitFile(caller) ?? (file is null ? ImportLimits.TooManyBytes : uploads.Hold(file))).Ok();
        });
    }

    private static async Task<List<object>> SeatsAsync(HttpContext http, SeatService seats, Ledger ledger)
    {
        var found = new List<object>();
        foreach (var (name, token) in Seats(http).Reverse())
        {
            var opened = await seats.OpenAsync(token);
            if (opened.Value is { } viewer && (await ledger.LoadAsync(viewer.Session)).Value is { Terms: var terms })
            {
                found.Add(new
                {
                    viewer.Session,
                    viewer.Party,
                    terms.Title,
                    Who = viewer.Party is { } party
                    ? terms.Names[party]
                    : "",
                    Token = token
                });
            }
            else if (opened.Refusal?.Kind == RefusalKind.UnknownLink)
            {
                Set(http, name, null);
            }
        }

        return found;
    }

    private static IEnumerable<KeyValuePair<string, string>> Seats(HttpContext http) =>
        http.Request.Cookies
            .Where(cookie => cookie.Key.StartsWith(SeatPrefix, StringComparison.Ordinal))
            .Take(2 * MostSeats);

    private static string NameOf(string? token) => SeatPrefix + Secrets.Hash(token ?? "")[..12];

    private static void Set(HttpContext http, string name, string? secret)
    {
        // 400 days is the most that browsers allow.
        var options = new CookieOptions
        {
            HttpOnly = true,
            SameSite = SameSiteMode.Strict,
            Secure = http.Request.IsHttps,
            Path = "/device",
        };
        if (secret is { Length: > 0 and <= 64 })
        {
            http.Response.Cookies.Append(name, secret, new(options) { MaxAge = TimeSpan.FromDays(400) });
        }
        else
        {
            http.Response.Cookies.Delete(name, options);
        }
    }
}
