using System.Security.Cryptography;
using System.Text;

namespace NegotiationApp.Server.Desks;

/// <summary>Encrypts a case's link with a key that only the desk's secret gives.</summary>
internal static class DeskSeal
{
    private const int NonceBytes = 12;
    private const int TagBytes = 16;

    public static byte[] Close(string desk, string token)
    {
        using var cipher = new AesGcm(LinkSecrets.Derive(desk, "cases"), TagBytes);
        var box = RandomNumberGenerator.GetBytes(NonceBytes + TagBytes + token.Length);
        cipher.Encrypt(
            box.AsSpan(0, NonceBytes),
            Encoding.ASCII.GetBytes(token),
            box.AsSpan(NonceBytes + TagBytes),
            box.AsSpan(NonceBytes, TagBytes));
        return box;
    }

    public static string Open(string desk, byte[] box)
    {
        using var cipher = new AesGcm(LinkSecrets.Derive(desk, "cases"), TagBytes);
        var token = new byte[box.Length - NonceBytes - TagBytes];
        cipher.Decrypt(
            box.AsSpan(0, NonceBytes), box.AsSpan(NonceBytes + TagBytes), box.AsSpan(NonceBytes, TagBytes), token);
        return Encoding.ASCII.GetString(token);
    }
}
