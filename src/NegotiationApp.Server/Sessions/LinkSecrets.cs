using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace NegotiationApp.Server.Sessions;

/// <summary>The secrets in links: 192 random bits, of which only a hash is ever stored.</summary>
internal static class LinkSecrets
{
    private const int Bytes = 24;

    public static string New() => Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(Bytes));

    public static string Hash(string secret) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));

    /// <summary>
    /// An invitation follows from its maker's own secret, so their page can show it again without its being stored.
    /// </summary>
    public static string Invitation(string makersSecret, Party seat, int link) =>
        For(makersSecret, $"invitation/{(int)seat}/{link}");

    /// <summary>A secret for a link, which follows from another and does not show it.</summary>
    public static string For(string secret, string purpose) =>
        Base64Url.EncodeToString(Derive(secret, purpose).AsSpan(0, Bytes));

    public static byte[] Derive(string secret, string purpose) =>
        HMACSHA256.HashData(Encoding.UTF8.GetBytes(secret), Encoding.UTF8.GetBytes(purpose));
}
