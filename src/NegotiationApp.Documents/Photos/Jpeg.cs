using System.Buffers.Binary;

namespace NegotiationApp.Documents.Photos;

/// <summary>
/// Copies only the segments that make up a JPEG's picture, which leaves out location, camera and every other kind of
/// metadata.
/// </summary>
internal static class Jpeg
{
    public const int MostBytes = 1024 * 1024;
    public const int MostPixels = 1600;

    public static Refusal TooLarge => Refusal.TooLarge(Why.PhotoTooLarge, MostPixels);

    public static Result<byte[]> Clean(ReadOnlySpan<byte> file)
    {
        var notAPhoto = Refusal.Invalid(Why.NotAPhoto);
        if (file.Length > MostBytes || file is not [0xFF, 0xD8, ..])
        {
            return file.Length > MostBytes ? TooLarge : notAPhoto;
        }

        var (kept, hasPicture) = (new List<byte>(file.Length) { 0xFF, 0xD8 }, false);
        for (file = file[2..]; file is [0xFF, var marker and not 0xD9, _, _, ..];)
        {
            var length = 2 + BinaryPrimitives.ReadUInt16BigEndian(file[2..]);
            if (length < 4 || length > file.Length)
            {
                return notAPhoto;
            }

            if (marker is 0xC0 or 0xC1 or 0xC2 && length > 9)
            {
                hasPicture = true;
                if (Math.Max(
                    BinaryPrimitives.ReadUInt16BigEndian(file[5..]),
                    BinaryPrimitives.ReadUInt16BigEndian(file[7..])) > MostPixels)
                {
                    return TooLarge;
                }
            }

            // A scan's data runs on to the next marker that is neither an escaped 0xFF nor a restart.
            while (marker == 0xDA
                && length < file.Length
                && file[length..] is not [0xFF, not (0 or (>= 0xD0 and <= 0xD7)), ..])
            {
                length++;
            }

            kept.AddRange(marker is >= 0xC0 and <= 0xDD ? file[..length] : []);
            file = file[length..];
        }

        return hasPicture && file is [0xFF, 0xD9, ..] ? (byte[])[.. kept, 0xFF, 0xD9] : notAPhoto;
    }
}
