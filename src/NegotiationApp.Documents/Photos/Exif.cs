using System.Buffers.Binary;

namespace NegotiationApp.Documents.Photos;

/// <summary>The one piece of a photo's metadata that is kept: which way up the camera was held.</summary>
internal static class Exif
{
    private const int OrientationTag = 0x0112;
    private const int EntryBytes = 12;

    public static int? OrientationIn(ReadOnlySpan<byte> segment)
    {
        if (!segment.StartsWith("Exif\0\0"u8) || segment.Length < 16)
        {
            return null;
        }

        var tiff = segment[6..];
        var isLittle = tiff[0] == 'I';
        int Short(ReadOnlySpan<byte> at) =>
            isLittle ? BinaryPrimitives.ReadUInt16LittleEndian(at) : BinaryPrimitives.ReadUInt16BigEndian(at);
        var directory = isLittle
            ? BinaryPrimitives.ReadUInt32LittleEndian(tiff[4..])
            : BinaryPrimitives.ReadUInt32BigEndian(tiff[4..]);
        if (directory > tiff.Length - 2)
        {
            return null;
        }

        var entries = tiff[((int)directory + 2)..];
        var count = Math.Min(Short(tiff[(int)directory..]), entries.Length / EntryBytes);
        for (var at = 0; at < count * EntryBytes; at += EntryBytes)
        {
            if (Short(entries[at..]) == OrientationTag)
            {
                return Short(entries[(at + 8)..]);
            }
        }

        return null;
    }

    /// <summary>Written afresh, so that nothing else can ride along. An upright photo needs none.</summary>
    public static byte[] SegmentFor(int? orientation) => orientation is >= 2 and <= 8
        ? [
            0xFF, 0xE1, 0, 34, .. "Exif\0\0MM\0*"u8,
            0, 0, 0, 8, 0, 1, // The directory comes next, with one entry.
            0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, (byte)orientation, 0, 0,
            0, 0, 0, 0, // No other follows.
        ]
        : [];
}
