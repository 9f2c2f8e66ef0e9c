using System.IO.Compression;
using System.Text;

namespace Web.Tests.Documents;

/// <summary>Writes a PDF of one page. Further objects are numbered from 6, and the first of them can be drawn as /X.</summary>
internal static class Pdfs
{
    public const string Resources = "<< /Font << /F 5 0 R >> /XObject << /X 6 0 R >> >>";

    public static string Form(string content, int draws) =>
        $"<< /Type /XObject /Subtype /Form /BBox [0 0 9 9] /Resources << /XObject << /X {draws} 0 R >> >> /Length {content.Length} >>\nstream\n{content}\nendstream";

    public static string At(int x, int y, string text) => $"BT /F 11 Tf {x} {y} Td ({text}) Tj ET\n";

    public static byte[] Pdf(string content, string onThePage = "", params string[] more)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            zlib.Write(Encoding.ASCII.GetBytes(content));
        }

        var stream = Encoding.Latin1.GetString(packed.ToArray());
        string[] objects =
        [
            "<< /Type /Catalog /Pages 2 0 R >>",
            "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
            $"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents 4 0 R /Resources {Resources} {onThePage} >>",
            $"<< /Length {stream.Length} /Filter /FlateDecode >>\nstream\n{stream}\nendstream",
            "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>",
            .. more,
        ];
        var (file, index) = ("%PDF-1.4\n", $"xref\n0 {objects.Length + 1}\n0000000000 65535 f \n");
        foreach (var (at, body) in objects.Index())
        {
            index += $"{file.Length:D10} 00000 n \n";
            file += $"{at + 1} 0 obj\n{body}\nendobj\n";
        }

        return Encoding.Latin1.GetBytes(
            $"{file}{index}trailer\n<< /Size {objects.Length + 1} /Root 1 0 R >>\nstartxref\n{file.Length}\n%%EOF");
    }
}
