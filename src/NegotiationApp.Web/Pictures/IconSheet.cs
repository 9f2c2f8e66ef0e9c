using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using Material.Icons;

namespace NegotiationApp.Web.Pictures;

/// <summary>
/// Every icon in one style sheet. The browser caches it, so a page holds only class names, and no request or cache
/// entry shows which things are on a list.
/// </summary>
internal static class IconSheet
{
    private const string Path = "pictures.css";

    private static readonly byte[] Plain = Encoding.UTF8.GetBytes(string.Concat(
        IconTable.Icons.Concat(Enum.GetNames<Sign>()).Distinct().Order().Select(Rule)));

    private static readonly byte[] Packed = Pack(Plain);

    public static string Address { get; } = $"{Path}?v={Convert.ToHexStringLower(SHA256.HashData(Plain))[..12]}";

    public static void Map(WebApplication app) => app.MapGet(Path, (HttpContext http) =>
    {
        var takesGzip = http.Request.Headers.AcceptEncoding.ToString().Contains("gzip", StringComparison.Ordinal);
        var headers = http.Response.Headers;
        headers.CacheControl = "public, max-age=31536000, immutable";
        headers.Vary = "Accept-Encoding";
        headers.ContentEncoding = takesGzip ? "gzip" : null;
        return Results.Bytes(takesGzip ? Packed : Plain, "text/css");
    }).ExcludeFromDescription();

    private static string Rule(string icon)
    {
        var outline = MaterialIconDataProvider.GetData(Enum.Parse<MaterialIconKind>(icon));
        var picture = $"<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24'><path d='{outline}'/></svg>";
        return $".i-{icon}{{--icon:url(\"data:image/svg+xml,{picture}\")}}\n";
    }

    private static byte[] Pack(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.SmallestSize))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }
}
