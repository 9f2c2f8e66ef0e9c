using PdfSharp;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using PdfSharp.UniversalAccessibility;

namespace NegotiationApp.Documents.Agreements.Pdf;

/// <summary>What a header cell is the header of.</summary>
internal enum PdfScope
{
    Row,
    Column,
}

/// <summary>Text in one column of a row. Positions are in points from the left margin.</summary>
internal sealed record PdfCell(
    string Text,
    XFont Font,
    double Left = 0,
    double Width = PdfPages.Width,
    bool AlignRight = false,
    bool Muted = false,
    PdfScope? Heads = null);

/// <summary>
/// Lays rows of wrapped text down A4 pages, tagged for screen readers. PDFsharp draws, but its layout library is not
/// under a permissive licence. A tagged page cannot be drawn on once the next is begun, and its footer needs the number
/// of pages, so all drawing waits for <see cref="Finish"/>.
/// </summary>
internal sealed class PdfPages : IDisposable
{
    public const double Width = 483;

    private const double Margin = 56;
    private const double Bottom = 776;
    private const int LinesKeptTogether = 4;

    private readonly XGraphics ruler =
        XGraphics.CreateMeasureContext(new XSize(Width, Bottom), XGraphicsUnit.Point, XPageDirection.Downwards);

    private readonly List<List<Action<XGraphics, StructureBuilder>>> pages = [[]];
    private double top = Margin;
    private int columns;

    /// <summary>Written again at the top of each new page, while set.</summary>
    public PdfCell? Continued { get; set; }

    /// <summary>Starts a new page unless this much room is left.</summary>
    public void Need(double height)
    {
        if (top + height <= Bottom)
        {
            return;
        }

        pages.Add([]);
        top = Margin;
        if (Continued is { } heading)
        {
            Artifact(() => Write(heading, Wrap(heading), Step(heading)));
            Gap(6);
        }
    }

    public void Gap(double height) => top += height;

    public void Rule()
    {
        var at = top;
        Artifact(() => Later((page, _) => page.DrawLine(new XPen(XColors.Gray, 0.5), Margin, at, Margin + Width, at)));
        top += 4;
    }

    public void Heading(int level, double gapAfter, PdfCell text) => Block($"H{level}", gapAfter, text);

    public void Paragraph(double gapAfter, PdfCell text) => Block("P", gapAfter, text);

    public void Table(int columnCount, Action rows)
    {
        columns = columnCount;
        Tagged("Table", rows);
    }

    /// <summary>A row of a <see cref="Table"/>. Only its last cell may run on to another page.</summary>
    public void Row(double gapAfter, params PdfCell[] cells)
    {
        var step = cells.Max(Step);
        var wrapped = cells.Select(Wrap).ToArray();
        var together = wrapped[..^1]
            .Select(lines => lines.Count)
            .Append(Math.Min(wrapped[^1].Count, LinesKeptTogether));
        Need(step * together.Max());
        var (page, start, end) = (pages.Count, top, top + (step * wrapped.Max(lines => lines.Count)));
        Tagged("TR", () =>
        {
            foreach (var (cell, lines) in cells.Zip(wrapped))
            {
                top = start;
                Cell(cell, cells.Length == 1 ? columns : 1, () => Write(cell, lines, step));
            }
        });
        top = (pages.Count == page ? end : top) + gapAfter;
    }

    public byte[] Finish(string title, string language, Func<int, int, PdfCell[]> footer)
    {
        using var document = new PdfDocument();
        var accessibility = UAManager.ForDocument(document);
        accessibility.SetDocumentLanguage(language);
        document.Info.Title = title;
        document.ViewerPreferences.DisplayDocTitle = true;
        var tags = accessibility.StructureBuilder;
        foreach (var (index, steps) in pages.Index())
        {
            var page = document.AddPage();
            page.Size = PageSize.A4;
            using var graphics = XGraphics.FromPdfPage(page);
            steps.ForEach(step => step(graphics, tags));
            tags.BeginArtifact();
            Array.ForEach(footer(index + 1, pages.Count), cell => Draw(graphics, cell, cell.Text, Bottom + 18));
            tags.End();
        }

        using var file = new MemoryStream();
        document.Save(file);
        return file.ToArray();
    }

    public void Dispose() => ruler.Dispose();

    private static double Step(PdfCell cell) => 1.35 * cell.Font.Size;

    private static void Draw(XGraphics page, PdfCell cell, string line, double top)
    {
        var indent = cell.AlignRight ? cell.Width - page.MeasureString(line.TrimEnd(' '), cell.Font).Width : 0;
        var brush = cell.Muted ? XBrushes.DimGray : XBrushes.Black;
        page.DrawString(line, cell.Font, brush, Margin + cell.Left + indent, top, XStringFormats.TopLeft);
    }

    private void Later(Action<XGraphics, StructureBuilder> step) => pages[^1].Add(step);

    private void Tagged(string tag, Action content)
    {
        Later((_, tags) => tags.BeginBlockLevelElement(tag));
        content();
        Later((_, tags) => tags.End());
    }

    /// <summary>What a screen reader is to skip.</summary>
    private void Artifact(Action content)
    {
        Later((_, tags) => tags.BeginArtifact());
        content();
        Later((_, tags) => tags.End());
    }

    private void Block(string tag, double gapAfter, PdfCell text)
    {
        Tagged(tag, () => Write(text, Wrap(text), Step(text)));
        Gap(gapAfter);
    }

    private void Cell(PdfCell cell, int span, Action content) => Tagged(cell.Heads is null ? "TD" : "TH", () =>
    {
        if (cell.Heads is { } scope)
        {
            Later((_, tags) => tags.CurrentStructureElement.TableAttributes.Elements.SetName("/Scope", $"/{scope}"));
        }

        if (span > 1)
        {
            Later((_, tags) => tags.SetColSpan(span));
        }

        content();
    });

    private void Write(PdfCell cell, List<string> lines, double step)
    {
        foreach (var line in lines)
        {
            // With some slack, so that rounding cannot break a row that was found to fit.
            Need(step - 0.01);
            var at = top;
            Later((page, _) => Draw(page, cell, line, at));
            top += step;
        }
    }

    /// <summary>
    /// Breaks at spaces, or within a word that is wider than its column. A line keeps the space that it broke at, or a
    /// screen reader would run two words together.
    /// </summary>
    private List<string> Wrap(PdfCell cell)
    {
        List<string> lines = [];
        for (var text = PdfGlyphs.Printable(cell.Text); text.Length > 0;)
        {
            var fits = Math.Min(text.Length, 200);
            while (fits > 1 && ruler.MeasureString(text[..fits], cell.Font).Width > cell.Width)
            {
                fits = text.LastIndexOf(' ', fits - 1) is > 0 and var space ? space : fits - 1;
            }

            lines.Add(text[fits..] is [' ', ..] ? text[..(fits + 1)] : text[..fits]);
            text = text[fits..].TrimStart(' ');
        }

        return lines;
    }
}
