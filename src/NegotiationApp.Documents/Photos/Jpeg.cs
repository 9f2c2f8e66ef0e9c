using System.Buffers.Binary;

namespace NegotiationApp.Documents.Photos;

/// <summary>
/// Copies only the segments that make up a JPEG's picture, and which way up it is. That leaves out location, camera and
/// every other kind of metadata.
/// </summary>
internal static class Jpeg
{
    public const int MostBytes = 1024 * 1024;
    public const int MostPixels = 1600;

    private const byte Mark = 0xFF;
    private const byte Start = 0xD8;
    private const byte End = 0xD9;
    private const byte Scan = 0xDA;
    private const byte Metadata = 0xE1;

    // Says how the colours are coded, in a fixed twelve bytes.
    private const byte Adobe = 0xEE;

    public static Refusal TooLarge => Refusal.TooLarge(RefusalCode.PhotoTooLarge, MostPixels);

    public static Result<byte[]> Clean(ReadOnlySpan<byte> file)
    {
        var notAPhoto = Refusal.Invalid(RefusalCode.NotAPhoto);
        if (file.Length > MostBytes || file is not [Mark, Start, ..])
        {
            return file.Length > MostBytes ? TooLarge : notAPhoto;
        }

        var (kept, hasPicture, orientation) = (new List<byte>(file.Length), false, (int?)null);
        for (file = AtMarker(file[2..]); file is [Mark, var marker and not End, _, _, ..]; file = AtMarker(file))
        {
            var length = 2 + BinaryPrimitives.ReadUInt16BigEndian(file[2..]);
            if (length < 4 || length > file.Length)
            {
                return notAPhoto;
            }

            if (marker is 0xC0 or 0xC1 or 0xC2 && length > 9)
            {
                hasPicture = true;
                var height = BinaryPrimitives.ReadUInt16BigEndian(file[5..]);
                var width = BinaryPrimitives.ReadUInt16BigEndian(file[7..]);
                if (Math.Max(height, width) > MostPixels)
                {
                    return TooLarge;
                }
            }

            orientation ??= marker == Metadata ? Exif.OrientationIn(file[4..length]) : null;
            var isPicture = marker is >= 0xC0 and <= 0xDD
                || (marker == Adobe && length == 16 && file[4..].StartsWith("Adobe"u8));
            length += marker == Scan ? ScanLength(file[length..]) : 0;
            kept.AddRange(isPicture ? file[..length] : []);
            file = file[length..];
        }

        return hasPicture && file is [Mark, End, ..]
            ? (byte[])[Mark, Start, .. Exif.SegmentFor(orientation), .. kept, Mark, End]
            : notAPhoto;
    }

    // Any marker may follow any number of fill bytes, and a few markers have no segment.
    private static ReadOnlySpan<byte> AtMarker(ReadOnlySpan<byte> file)
    {
        while (file is [Mark, Mark or 0x01 or (>= 0xD0 and <= 0xD7), ..])
        {
            file = file[(file[1] == Mark ? 1 : 2)..];
        }

        return file;
    }

    // A scan's data runs on to the next marker that is neither an escaped 0xFF nor a restart.
    private static int ScanLength(ReadOnlySpan<byte> data)
    {
        for (var at = 0; at + 1 < data.Length; at++)
        {
            if (data[at..] is [Mark, not (Mark or 0 or (>= 0xD0 and <= 0xD7)), ..])
            {
                return data[..at].LastIndexOfAnyExcept(Mark) + 1;
            }
        }

        return data.Length;
    }
}
