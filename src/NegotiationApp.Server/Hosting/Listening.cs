namespace NegotiationApp.Server.Hosting;

internal static class Listening
{
    public static void ListenOnLoopbackByDefault(this WebApplicationBuilder builder)
    {
        if (AllSettings.Site.Read(builder.Configuration) is { Urls: null, HttpPorts: null, HttpsPorts: null })
        {
            builder.WebHost.UseUrls("http://localhost:5080");
        }

        // Without this, a build that was not published serves every asset with an empty body.
        builder.WebHost.UseStaticWebAssets();

        // Browsers hold idle connections open, and every acknowledged move is on disk already.
        builder.Services.Configure<HostOptions>(options => options.ShutdownTimeout = TimeSpan.FromSeconds(3));
        builder.Services.AddSingleton<PublicAddress>();
    }
}
