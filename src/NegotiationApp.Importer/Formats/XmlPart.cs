using System.IO.Compression;
using System.Xml;

namespace NegotiationApp.Importer.Formats;

/// <summary>
/// One XML part, streamed in bounded memory. Elements and attributes go by their local names, so that strict and
/// transitional files read alike.
/// </summary>
internal sealed class XmlPart : IDisposable
{
    private const int MostDepth = 100;

    private readonly Metered bytes;
    private readonly XmlReader xml;

    public XmlPart(ZipArchiveEntry entry)
        : this(entry.Open())
    {
    }

    public XmlPart(Stream stream)
    {
        bytes = new Metered(stream);
        xml = XmlReader.Create(
            bytes, new XmlReaderSettings { CloseInput = true, NameTable = new FewNames(), CheckCharacters = false });
    }

    public int Depth => xml.Depth;

    public string? this[string attribute]
    {
        get
        {
            string? value = null;
            while (value is null && xml.MoveToNextAttribute())
            {
                value = xml.LocalName == attribute ? xml.Value : null;
            }

            xml.MoveToElement();
            return value;
        }
    }

    public int? Number(string attribute) =>
        int.TryParse(this[attribute], NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    public bool Flag(string attribute) => this[attribute] is "1" or "true";

    /// <summary>An element such as bold, which is on unless it says otherwise.</summary>
    public bool IsOn => this["val"] is not ("0" or "false" or "off");

    /// <summary>The names of the elements inside the current one, at any depth, with "" for a run of text.</summary>
    public IEnumerable<string> Inside()
    {
        var depth = xml.NodeType == XmlNodeType.None ? -1 : xml.Depth;
        if (xml.IsEmptyElement)
        {
            yield break;
        }

        while (Next() && xml.Depth > depth)
        {
            if (xml.NodeType is XmlNodeType.Element)
            {
                yield return xml.LocalName;
            }
            else if (xml.NodeType
                is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace)
            {
                yield return "";
            }
        }
    }

    public IEnumerable<string> Each(string element) => Inside().Where(name => name == element);

    /// <summary>Adds the current run of text, or all the text inside the current element.</summary>
    public StringBuilder AddText(StringBuilder text)
    {
        foreach (var _ in xml.NodeType == XmlNodeType.Element ? Each("") : [""])
        {
            Intake.CheckCell(text.Append(xml.Value).Length);
        }

        return text;
    }

    public void Skip()
    {
        foreach (var _ in Inside())
        {
            // Reading past them is all that is needed.
        }
    }

    public void Dispose() => xml.Dispose();

    private bool Next()
    {
        bytes.SinceLastNode = 0;
        return xml.Depth <= MostDepth ? xml.Read() : throw new XmlException("The elements are nested too deeply.");
    }

    /// <summary>The XML reader holds a whole node in memory, so a huge one is stopped before it gets there.</summary>
    private sealed class Metered(Stream inner) : Stream
    {
        private const int LargestNode = 16 * Intake.LongestCell;

        public int SinceLastNode { get; set; }

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position
        {
            get => throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        public override int Read(byte[] buffer, int offset, int count)
        {
            if (SinceLastNode > LargestNode)
            {
                Intake.CheckCell(SinceLastNode);
            }

            var read = inner.Read(buffer, offset, count);
            SinceLastNode += read;
            return read;
        }

        public override void Flush() => inner.Flush();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        protected override void Dispose(bool disposing)
        {
            inner.Dispose();
            base.Dispose(disposing);
        }
    }

    /// <summary>The XML reader also keeps every name that it has met.</summary>
    private sealed class FewNames : NameTable
    {
        private int characters;

        public override string Add(char[] key, int start, int len) => Get(key, start, len)
            ?? ((characters += len) < 100_000
                ? base.Add(key, start, len)
                : throw new XmlException("There are too many names."));
    }
}
