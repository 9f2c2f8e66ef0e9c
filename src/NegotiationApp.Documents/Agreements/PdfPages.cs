using PdfSharp;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace NegotiationApp.Documents.Agreements;

/// <summary>Text in one column of a row. Positions are in points from the left margin.</summary>
internal sealed record PdfCell(
    string Text,
    XFont Font,
    double Left = 0,
    double Width = PdfPages.Width,
    bool AlignRight = false,
    bool Muted = false);

/// <summary>
/// Lays rows of wrapped text down A4 pages. PDFsharp draws, but its layout library is not under a permissive licence.
/// </summary>
internal sealed class PdfPages : IDisposable
{
    public const double Width = 483;

    private const double Margin = 56;
    private const double Bottom = 776;

    private readonly PdfDocument document = new();
    private readonly List<XGraphics> pages = [];
    private double top = Bottom;

    /// <summary>Written again at the top of each new page, while set.</summary>
    public PdfCell? Continued { get; set; }

    /// <summary>Starts a new page unless this much room is left.</summary>
    public void Need(double height)
    {
        if (top + height <= Bottom)
        {
            return;
        }

        var page = document.AddPage();
        page.Size = PageSize.A4;
        pages.Add(XGraphics.FromPdfPage(page));
        top = Margin;
        if (Continued is { } heading)
        {
            Row(6, heading);
        }
    }

    public void Gap(double height) => top += height;

    public void Rule()
    {
        pages[^1].DrawLine(new XPen(XColors.Gray, 0.5), Margin, top, Margin + Width, top);
        top += 4;
    }

    public void Row(double gapAfter, params PdfCell[] cells)
    {
        var step = 1.35 * cells.Max(cell => cell.Font.Size);
        Need(step);
        var wrapped = cells.Select(cell => Wrap(cell).ToList()).ToList();
        for (var line = 0; line < wrapped.Max(lines => lines.Count); line++, top += step)
        {
            Need(step);
            foreach (var (cell, lines) in cells.Zip(wrapped).Where(column => line < column.Second.Count))
            {
                Draw(pages[^1], cell with { Text = lines[line] }, top);
            }
        }

        top += gapAfter;
    }

    public byte[] Finish(string title, Func<int, int, PdfCell[]> footer)
    {
        foreach (var (index, page) in pages.Index())
        {
            Array.ForEach(footer(index + 1, pages.Count), cell => Draw(page, cell, Bottom + 18));
            page.Dispose();
        }

        document.Info.Title = title;
        using var file = new MemoryStream();
        document.Save(file);
        return file.ToArray();
    }

    public void Dispose() => document.Dispose();

    private static void Draw(XGraphics page, PdfCell cell, double top) => page.DrawString(
        cell.Text, cell.Font, cell.Muted
            ? XBrushes.DimGray
            : XBrushes.Black, new XRect(Margin + cell.Left, top, cell.Width, 20), cell.AlignRight
                ? XStringFormats.TopRight
                : XStringFormats.TopLeft);

    /// <summary>Breaks at spaces, or within a word that is wider than its column.</summary>
    private IEnumerable<string> Wrap(PdfCell cell)
    {
        for (var text = PdfFonts.Printable(cell.Text, cell.Font); text.Length > 0;)
        {
            var fits = Math.Min(text.Length, 200);
            while (fits > 1 && pages[^1].MeasureString(text[..fits], cell.Font).Width > cell.Width)
            {
                fits = text.LastIndexOf(' ', fits - 1) is > 0 and var space ? space : fits - 1;
            }

            yield return text[..fits];
            text = text[fits..].TrimStart(' ');
        }
    }
}
