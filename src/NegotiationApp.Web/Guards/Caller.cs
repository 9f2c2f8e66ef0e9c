using System.Net;
using System.Net.Sockets;

namespace NegotiationApp.Web.Guards;

/// <summary>Who is behind this request or page, before any token: the network that limits count by, and any key they gave.</summary>
internal sealed class Caller(IHttpContextAccessor accessor)
{
    public const string KeyHeader = "X-Creation-Key";

    public string Network { get; set; } = NetworkOf(accessor.HttpContext?.Connection.RemoteIpAddress);

    public string? CreationKey { get; set; } = accessor.HttpContext?.Request.Headers[KeyHeader];

    /// <summary>One IPv6 household has a whole /64 to choose from.</summary>
    public static string NetworkOf(IPAddress? address) => address switch
    {
        null => "unknown",
        { IsIPv4MappedToIPv6: true } => address.MapToIPv4().ToString(),
        { AddressFamily: AddressFamily.InterNetworkV6 } => Convert.ToHexString(address.GetAddressBytes(), 0, 8),
        _ => address.ToString(),
    };
}
