using System.IO.Compression;
using NegotiationApp.Importer.Feedback;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Tokens;

namespace NegotiationApp.Importer.Formats;

/// <summary>
/// Unpacks a PDF's streams within limits. The library holds a whole page in memory, at some hundred bytes a letter, and
/// a page can draw a stream over and over.
/// </summary>
internal sealed class PdfStreams : IFilterProvider
{
    private const int MostForAPage = 1024 * 1024;
    private const int MostForOpening = 10 * MostForAPage;
    private const int LeastPerStream = 200;

    // At worst, this much unpacks to 50 MB by the older methods, whose length cannot be measured first.
    private const int MostPackedByOldMethods = 36 * 1024;

    private int left = MostForOpening;
    private long unpacked;

    /// <summary>The library swallows some exceptions, so this is looked at after each page too.</summary>
    public bool IsOverLimit => left < 0 || unpacked > Package.MostUnpackedBytes;

    public void StartPage()
    {
        Spend(0);
        left = MostForAPage;
    }

    // A font's outlines are large, and the text can be read without them.
    public IReadOnlyList<IFilter> GetFilters(DictionaryToken dictionary) => IsFont(dictionary)
        ? [new Filter((_, _, _) => Memory<byte>.Empty)]
        : [.. DefaultFilterProvider.Instance.GetFilters(dictionary).Select(Limited),
            new Filter((bytes, _, _) => Count(bytes))];

    public IReadOnlyList<IFilter> GetNamedFilters(IReadOnlyList<NameToken> names) =>
        [.. DefaultFilterProvider.Instance.GetNamedFilters(names).Select(Limited)];

    public IReadOnlyList<IFilter> GetAllFilters() =>
        [.. DefaultFilterProvider.Instance.GetAllFilters().Select(Limited)];

    private static bool IsFont(DictionaryToken stream) => stream.ContainsKey(NameToken.Length1)
        || (stream.TryGet(NameToken.Subtype, out NameToken kind) && kind.Data is "Type1C" or "CIDFontType0C" or "OpenType");

    private Filter Limited(IFilter filter) => new((bytes, dictionary, at) =>
    {
        var most = filter switch
        {
            FlateFilter => InflatedLength(bytes),
            LzwFilter or RunLengthFilter => bytes.Length > MostPackedByOldMethods ? int.MaxValue : bytes.Length,
            Ascii85Filter or AsciiHexDecodeFilter => bytes.Length,
            _ => throw new InvalidDataException("Only pictures are packed in this way."),
        };
        Spend(most > left ? most : 0);
        return filter.Decode(bytes, dictionary, this, at);
    });

    private Memory<byte> Count(Memory<byte> bytes)
    {
        Spend(Math.Max(bytes.Length, LeastPerStream));
        return bytes;
    }

    private void Spend(long bytes)
    {
        (left, unpacked) = ((int)Math.Max(left - bytes, -1), unpacked + bytes);
        Unreadable.If(IsOverLimit, Refusal.TooLarge(RefusalCode.PdfTooLarge));
    }

    /// <summary>Stops counting once the limit is passed.</summary>
    private long InflatedLength(Memory<byte> packed)
    {
        const int zlibHeader = 2;
        var (length, buffer) = (0L, new byte[16 * 1024]);
        using var stream = new DeflateStream(
            new MemoryStream(packed[Math.Min(zlibHeader, packed.Length)..].ToArray()), CompressionMode.Decompress);
        while (length <= left && stream.Read(buffer) is > 0 and var read)
        {
            length += read;
        }

        return length;
    }

    private sealed class Filter(Func<Memory<byte>, DictionaryToken, int, Memory<byte>> decode) : IFilter
    {
        public bool IsSupported => true;

        public Memory<byte> Decode(
            Memory<byte> input, DictionaryToken streamDictionary, IFilterProvider filterProvider, int filterIndex) =>
            decode(input, streamDictionary, filterIndex);
    }
}
