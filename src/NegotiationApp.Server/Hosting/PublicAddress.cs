using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;

namespace NegotiationApp.Server.Hosting;

/// <summary>The address to put in links that will be opened on another device.</summary>
internal sealed class PublicAddress(IOptions<SiteOptions> site, IServer server)
{
    /// <summary>
    /// The setting PublicUrl; or else the page's own address, unless that is "localhost" on a server that others can
    /// reach.
    /// </summary>
    public Uri For(Uri page) => site.Value.PublicUrl is { } configured
        ? new Uri($"{configured.TrimEnd('/')}/")
        : Choose(page, server.Features.Get<IServerAddressesFeature>()?.Addresses ?? [], HomeNetworkAddress);

    /// <summary>For mail. A request's own host is not used, since a stranger could choose it.</summary>
    public Uri Own => For(server.Features.Get<IServerAddressesFeature>()?.Addresses
        .Select(address => Uri.TryCreate(address, UriKind.Absolute, out var uri) ? uri : null)
        .FirstOrDefault() ?? new Uri("http://localhost:5080/"));

    public static Uri Choose(Uri page, IEnumerable<string> listening, Func<IPAddress?> homeNetwork)
    {
        static bool IsAny(Uri address) => address.Host is "0.0.0.0" or "[::]";

        var open = listening
            .Select(address => Uri.TryCreate(address, UriKind.Absolute, out var uri) ? uri : null)
            .FirstOrDefault(address => address is { IsLoopback: false, IsFile: false });
        if (!(page.IsLoopback || IsAny(page)) || open is null)
        {
            return page;
        }

        return !IsAny(open)
            ? open
            : homeNetwork() is { } address ? new UriBuilder(open) { Host = address.ToString() }.Uri : page;
    }

    // An interface with a gateway is the real network, and not a container's bridge.
    private static IPAddress? HomeNetworkAddress() => NetworkInterface.GetAllNetworkInterfaces()
        .Where(card =>
            card.OperationalStatus == OperationalStatus.Up
                && card.NetworkInterfaceType != NetworkInterfaceType.Loopback)
        .Select(card => card.GetIPProperties())
        .OrderByDescending(card => card.GatewayAddresses.Count > 0)
        .SelectMany(card => card.UnicastAddresses, (_, unicast) => unicast.Address)
        .FirstOrDefault(address => address.AddressFamily == AddressFamily.InterNetwork);
}
