using System.Globalization;
using Microsoft.AspNetCore.Localization;

namespace NegotiationApp.Server.Hosting;

internal static class Languages
{
    private const string Cookie = "undercut.language";

    /// <summary>
    /// Picks each page's language by the cookie that its picker sets, or else by the browser's. Only the language of
    /// texts is set, so fields, logs and the API parse and print numbers alike for everyone.
    /// </summary>
    /// <remarks>ASP.NET Core's own middleware needs ICU to see that "de-AT" is German.</remarks>
    public static void UseLanguages(this WebApplication app) => app.Use(async (http, next) =>
    {
        var chosen = OnOffer(
            CookieRequestCultureProvider.ParseCookieValue(http.Request.Cookies[Cookie] ?? "")?.UICultures[0].Value);
        var words = chosen ?? Preferred(http.Request) ?? Words.English;

        // A live page is worded by its WebSocket's request, and some browsers send no Accept-Language with that.
        if (chosen is null && http.Request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal))
        {
            http.Response.Cookies.Append(
                Cookie, $"c=en|uic={words.Language}", new()
                {
                    SameSite = SameSiteMode.Lax,
                    Secure = http.Request.IsHttps,
                });
        }

        (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture) =
            (CultureInfo.GetCultureInfo("en"), CultureInfo.GetCultureInfo(words.Language));
        await next(http);
    });

    private static Words? Preferred(HttpRequest request) => request.GetTypedHeaders().AcceptLanguage
        .Where(language => language.Quality is not 0)
        .OrderByDescending(language => language.Quality ?? 1)
        .Select(language => OnOffer(language.Value.Value))
        .FirstOrDefault(words => words is not null);

    private static Words? OnOffer(string? tag) =>
        Words.All.FirstOrDefault(
            words => words.Language.Equals(tag?.Split('-')[0], StringComparison.OrdinalIgnoreCase));
}
