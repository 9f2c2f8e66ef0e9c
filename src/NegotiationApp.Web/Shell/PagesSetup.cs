using Microsoft.AspNetCore.Components.Server.Circuits;
using MudBlazor.Services;

namespace NegotiationApp.Web.Shell;

internal static class PagesSetup
{
    public static void AddPages(IServiceCollection services)
    {
        services.AddRazorComponents().AddInteractiveServerComponents();
        services.AddMudServices(options =>
            {
                // At the top, clear of the answer buttons.
                options.SnackbarConfiguration.PositionClass = MudBlazor.Defaults.Classes.Position.TopCenter;
                options.SnackbarConfiguration.ShowTransitionDuration =
                    options.SnackbarConfiguration.HideTransitionDuration = 150;
            })
            .AddScoped(_ => Words.For(System.Globalization.CultureInfo.CurrentUICulture.Name))
            .AddScoped<Browser>()
            .AddScoped<Handover>()
            .AddScoped<Links>()
            .AddScoped<CircuitConnection>()
            .AddScoped<CircuitHandler>(provider => provider.GetRequiredService<CircuitConnection>());
    }

    public static void MapPages(WebApplication app)
    {
        app.MapStaticAssets();
        IconSheet.Map(app);
        app.MapRazorComponents<App>().AddInteractiveServerRenderMode(options =>
        {
            // The size of a compressed message could give away what is in it.
            options.DisableWebSocketCompression = true;
            options.ContentSecurityFrameAncestorsPolicy = null;
        });
    }
}
