using Microsoft.AspNetCore.Components.Forms;

namespace NegotiationApp.Web.Interop;

internal static class Uploads
{
    /// <summary>The file's bytes, or null if it is over the limit.</summary>
    public static async Task<byte[]?> ReadAsync(this IBrowserFile file, int limit)
    {
        if (file.Size > limit)
        {
            return null;
        }

        var bytes = new byte[file.Size];
        if (bytes.Length > 0)
        {
            await using var stream = file.OpenReadStream(limit);
            await stream.ReadExactlyAsync(bytes);
        }

        return bytes;
    }
}
