using Microsoft.AspNetCore.Diagnostics;

namespace NegotiationApp.Server.Hosting;

internal static class NotFound
{
    /// <summary>A person who mistypes an address gets a page; a program gets the bare status.</summary>
    public static void UseNotFoundPage(this WebApplication app)
    {
        app.UseStatusCodePagesWithReExecute("/not-found", createScopeForStatusCodePages: true);
        app.Use((context, next) =>
        {
            context.Features.Get<IStatusCodePagesFeature>()?.Enabled =
                HttpMethods.IsGet(context.Request.Method)
                    && context.Request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal);
            return next(context);
        });
    }
}
