using System.Net;
using System.Net.Sockets;

namespace NegotiationApp.Server.Guards;

internal static class Callers
{
    public static Caller Of(HttpContext? context) => new()
    {
        Network = NetworkOf(context?.Connection.RemoteIpAddress),
        CreationKey = context?.Request.Headers[Caller.KeyHeader],
    };

    /// <summary>One IPv6 household has a whole /64 to choose from.</summary>
    public static string NetworkOf(IPAddress? address) => address switch
    {
        null => "unknown",
        { IsIPv4MappedToIPv6: true } => address.MapToIPv4().ToString(),
        { AddressFamily: AddressFamily.InterNetworkV6 } => Convert.ToHexString(address.GetAddressBytes(), 0, 8),
        _ => address.ToString(),
    };
}
