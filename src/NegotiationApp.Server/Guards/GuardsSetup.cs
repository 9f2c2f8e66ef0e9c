using Microsoft.AspNetCore.Components.Server.Circuits;
using Microsoft.AspNetCore.Http.Features;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Server.Api;

namespace NegotiationApp.Server.Guards;

internal static class GuardsSetup
{
    public const int MostMessageBytes = 1024 * 1024;

    public static IServiceCollection AddGuards(this IServiceCollection services) => services
        .AddHttpContextAccessor()
        .AddScoped(provider => Callers.Of(provider.GetRequiredService<IHttpContextAccessor>().HttpContext))
        .AddSingleton<IHouseRules, HouseRules>()
        .AddSingleton(provider =>
            new Throttle(
                provider.GetRequiredService<IOptions<RateLimitsOptions>>().Value.Enabled,
                TimeSpan.FromMinutes(1)))
        .AddSingleton<Doorkeeper>()
        .AddSingleton(new Overload())
        .AddSingleton<DocumentQueue>()
        .AddScoped<CircuitHandler, PageThrottle>();

    public static void UseLimits(this WebApplication app)
    {
        var throttle = app.Services.GetRequiredService<Throttle>();
        app.Use((context, next) =>
        {
            var holdsAList = context.Request.Path.Value?.TrimEnd('/')
                is "/api/v1/sessions" or "/api/v1/imports" or "/device/uploads";
            if ((context.Request.Path.StartsWithSegments("/api") || context.Request.Path.StartsWithSegments("/device"))
                && context.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } size)
            {
                size.MaxRequestBodySize = holdsAList ? ImportLimits.MostBytes : MostMessageBytes;
            }

            var refusal = throttle.Spend(Allowance.Requests, Callers.NetworkOf(context.Connection.RemoteIpAddress));
            context.Response.OnStarting(() =>
            {
                context.Response.Headers.RetryAfter = context.Response.StatusCode is 429 or 503 ? "10" : default;
                return Task.CompletedTask;
            });
            return refusal is null ? next(context) : Problems.Of(refusal).ExecuteAsync(context);
        });
    }
}
