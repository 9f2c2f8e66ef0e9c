using System.Net;
using Microsoft.AspNetCore.HttpOverrides;

namespace NegotiationApp.Server.Guards;

internal static class Proxies
{
    /// <summary>Null for an entry that is neither an address nor a network.</summary>
    public static List<System.Net.IPNetwork?> Parse(string? setting) =>
    [
        .. (setting ?? "").Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries).Select(entry =>
            IPAddress.TryParse(entry, out var one) ? new(one, 8 * one.GetAddressBytes().Length)
            : System.Net.IPNetwork.TryParse(entry, out var network) ? network
            : (System.Net.IPNetwork?)null),
    ];

    /// <summary>Believes forwarding headers only from the proxies named, since others could dodge the limits.</summary>
    public static void UseTrustedProxies(this WebApplication app)
    {
        if (Parse(app.Services.GetRequiredService<IOptions<ProxyOptions>>().Value.Trusted) is not [_, ..] trusted)
        {
            return;
        }

        var options = new ForwardedHeadersOptions
        {
            ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto,
            ForwardLimit = null,
        };
        options.KnownProxies.Clear();
        options.KnownIPNetworks.Clear();
        trusted.ForEach(network => options.KnownIPNetworks.Add(network!.Value));
        app.UseForwardedHeaders(options);
    }
}
