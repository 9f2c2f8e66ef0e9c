using Microsoft.AspNetCore.Localization;

namespace NegotiationApp.Server.Hosting;

internal static class Languages
{
    /// <summary>
    /// Picks each page's language by the cookie that its picker sets, or else by the browser's. Only the language of
    /// texts is set, so fields, logs and the API parse and print numbers alike for everyone.
    /// </summary>
    public static void UseLanguages(this WebApplication app) => app.UseRequestLocalization(options =>
    {
        options.SetDefaultCulture("en")
            .AddSupportedCultures("en")
            .AddSupportedUICultures([.. Words.All.Select(words => words.Language)]);
        options.RequestCultureProviders =
        [
            new CookieRequestCultureProvider { CookieName = "undercut.language" },
            new AcceptLanguageHeaderRequestCultureProvider { MaximumAcceptLanguageHeaderValuesToTry = 10 },
        ];
    });
}
