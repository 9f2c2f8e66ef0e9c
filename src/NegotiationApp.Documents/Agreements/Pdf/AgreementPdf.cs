using NegotiationApp.Documents.Agreements.Layout;
using PdfSharp.Drawing;

namespace NegotiationApp.Documents.Agreements.Pdf;

/// <summary>The agreement as a PDF.</summary>
internal sealed class AgreementPdf
{
    private const double LabelWidth = 112;
    private const double NumberWidth = 22;
    private const double AmountWidth = 120;
    private const double LineHeight = 17;
    private const int ShortTable = 12;

    // PDFsharp shares its font tables between documents, and does not guard them all.
    private static readonly Lock OneAtATime = new();

    private readonly XFont body = PdfFonts.Of(10);
    private readonly XFont bold = PdfFonts.Of(10, bold: true);
    private readonly XFont small = PdfFonts.Of(8);
    private readonly XFont heading = PdfFonts.Of(13, bold: true);
    private readonly PdfPages pages;
    private readonly AgreementText agreement;
    private readonly Words words;

    private AgreementPdf(PdfPages pages, AgreementText agreement) =>
        (this.pages, this.agreement, words) = (pages, agreement, Words.For(agreement.Language));

    /// <summary>
    /// Whether the font has every character. If not, the print page is the one to use. Screens ask this on every
    /// render, so it stays clear of PDFsharp and its lock.
    /// </summary>
    public static bool CanShow(AgreementText agreement) =>
        Document.Of(agreement).SelectMany(block => block.Texts).All(PdfGlyphs.CanDraw);

    public static byte[] Write(AgreementText agreement)
    {
        lock (OneAtATime)
        {
            using var pages = new PdfPages();
            return new AgreementPdf(pages, agreement).Write();
        }
    }

    private byte[] Write()
    {
        Document.Of(agreement).ForEach(Write);
        return pages.Finish(words.Say("Agreement"), words.Language, (page, count) =>
        [
            new(agreement.Signing.Status, small, Muted: true),
            new(words.Say("Page {0} of {1}", page, count), small, AlignRight: true, Muted: true),
        ]);
    }

    private void Write(DocumentBlock block)
    {
        switch (block)
        {
            case Title title:
                Write(title);
                break;
            case SectionHeading section:
                Begin(section.Text, section.Keeps);
                break;
            case Paragraph paragraph:
                pages.Gap(2);
                pages.Paragraph(6, new PdfCell(paragraph.Text, paragraph.IsSmall ? small : body));
                break;
            case Facts facts:
                Write(facts);
                break;
            case NumberedTerms terms:
                Write(terms);
                break;
            case TableBlock table:
                Write(table);
                break;
        }
    }

    private void Write(Title title)
    {
        pages.Heading(1, 2, new PdfCell(title.Heading, PdfFonts.Of(19, bold: true)));
        pages.Paragraph(2, new PdfCell(title.Case, PdfFonts.Of(13)));
        pages.Paragraph(8, new PdfCell(title.Status, agreement.Signing.IsDraft ? heading : bold));
        if (!CanShow(agreement))
        {
            var warning = words.Say("Some characters cannot be drawn in this PDF, and stand as Unicode numbers in brackets. The session's print page shows them all.");
            pages.Paragraph(8, new PdfCell(warning, bold));
        }

        pages.Rule();
    }

    private void Begin(string text, int keeps)
    {
        pages.Gap(14);
        pages.Need(26 + (keeps * LineHeight));
        pages.Heading(2, 3, new PdfCell(text, heading));
        pages.Rule();
    }

    private void Write(Facts facts) => pages.Table(2, () =>
    {
        foreach (var (label, text) in facts.Rows)
        {
            pages.Row(
                5,
                new PdfCell(label, bold, Width: LabelWidth - 8, Heads: PdfScope.Row),
                new PdfCell(text, body, LabelWidth, PdfPages.Width - LabelWidth));
        }
    });

    private void Write(NumberedTerms terms)
    {
        foreach (var (at, (label, text)) in terms.Rows.Index())
        {
            pages.Need(3 * LineHeight);
            pages.Paragraph(0, new PdfCell($"{at + 1}. {label}", bold));
            foreach (var paragraph in text.Split('\n', StringSplitOptions.RemoveEmptyEntries))
            {
                pages.Paragraph(1, new PdfCell(paragraph, body, NumberWidth, PdfPages.Width - NumberWidth));
            }

            pages.Gap(5);
        }
    }

    private void Write(TableBlock table)
    {
        var nameWidth = PdfPages.Width - (table.Columns.Count * AmountWidth);
        PdfCell[] Cells(string name, IEnumerable<string> amounts, XFont font, PdfScope? heads = null) =>
        [
            new(name, font, Width: nameWidth, Heads: heads is null ? PdfScope.Row : null),
            .. amounts.Select((amount, at) =>
                new PdfCell(amount, font, nameWidth + (at * AmountWidth), AmountWidth, AlignRight: true, Heads: heads)),
        ];

        // A short table stays on one page.
        Begin(table.Heading, keeps: table.Rows.Count <= ShortTable ? table.Rows.Count + 2 : 4);
        pages.Continued = new PdfCell(words.Say("{0} (continued)", table.Heading), bold, Muted: true);
        pages.Table(1 + table.Columns.Count, () =>
        {
            if (table.Columns.Count > 0)
            {
                pages.Row(2, Cells("", table.Columns, bold, PdfScope.Column));
            }

            foreach (var row in table.Rows)
            {
                SetOff(row.Kind);
                pages.Row(1, Cells(row.Name, row.Amounts, row.Kind == RowKind.Line ? body : bold));
                if (row.Remark is { } remark)
                {
                    pages.Row(2, new PdfCell(remark, small, 10, nameWidth - 10, Muted: true));
                }
            }
        });
        pages.Continued = null;
    }

    private void SetOff(RowKind kind)
    {
        if (kind != RowKind.Line)
        {
            pages.Need(2 * LineHeight);
            pages.Gap(3);
        }

        if (kind == RowKind.Total)
        {
            pages.Rule();
        }
    }
}
