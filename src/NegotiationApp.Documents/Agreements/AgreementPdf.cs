using PdfSharp.Drawing;

namespace NegotiationApp.Documents.Agreements;

/// <summary>The agreement as a PDF.</summary>
internal static class AgreementPdf
{
    private const double LabelWidth = 100;

    // PDFsharp shares its font tables between documents, and does not guard them all.
    private static readonly Lock OneAtATime = new();

    /// <summary>
    /// Whether the font has every character. If not, the print page is the one to use. Screens ask this on every
    /// render, so it stays clear of PDFsharp and its lock.
    /// </summary>
    public static bool CanShow(AgreementText agreement) =>
        PdfGlyphs.CanDraw(agreement.Title)
        && agreement.Terms.Concat(agreement.Signatures)
            .All(row => PdfGlyphs.CanDraw(row.Label) && PdfGlyphs.CanDraw(row.Text))
        && (agreement.Sheet?.Lines ?? []).All(line => PdfGlyphs.CanDraw(agreement.Words[line.Label]))
        && agreement.Sections.SelectMany(section => section.Lines)
            .All(line =>
                PdfGlyphs.CanDraw(line.Name) && PdfGlyphs.CanDraw(line.Room) && PdfGlyphs.CanDraw(line.Remark));

    public static byte[] Write(AgreementText agreement)
    {
        lock (OneAtATime)
        {
            var (body, bold, small, heading) =
                (PdfFonts.Of(10), PdfFonts.Of(10, bold: true), PdfFonts.Of(8), PdfFonts.Of(13, bold: true));
            var words = agreement.Words;
            using var pages = new PdfPages();
            void Labelled(IEnumerable<(string Label, string Text)> rows) => pages.Table(2, () =>
            {
                foreach (var (label, text) in rows)
                {
                    pages.Row(
                        5,
                        new PdfCell(label, bold, Width: LabelWidth - 8, Heads: PdfScope.Row),
                        new PdfCell(text, body, LabelWidth, PdfPages.Width - LabelWidth));
                }
            });

            pages.Heading(1, 2, new PdfCell(agreement.Heading, PdfFonts.Of(19, bold: true)));
            pages.Paragraph(2, new PdfCell(agreement.Title, PdfFonts.Of(13)));
            pages.Paragraph(8, new PdfCell(agreement.Status, agreement.IsDraft ? heading : bold));
            if (!CanShow(agreement))
            {
                pages.Paragraph(
                    8,
                    new PdfCell(
                        words.Say("Some characters cannot be drawn in this PDF, and stand as Unicode numbers in brackets. The session's print page shows them all."),
                        bold));
            }

            pages.Rule();
            Labelled(agreement.Terms);
            WriteSheet(pages, agreement, (body, bold, heading));
            foreach (var section in agreement.Sections)
            {
                Write(pages, agreement, section, (body, bold, small, heading));
            }

            pages.Gap(16);
            pages.Need(130);
            pages.Heading(2, 3, new PdfCell(words.Say("Signatures"), heading));
            pages.Rule();
            Labelled(agreement.Signatures);
            pages.Gap(8);
            pages.Paragraph(0, new PdfCell(agreement.Disclaimer, small));
            return pages.Finish(words.Say("Agreement"), words.Language, (page, count) =>
            [
                new(agreement.Status, small, Muted: true),
                new(words.Say("Page {0} of {1}", page, count), small, AlignRight: true, Muted: true),
            ]);
        }
    }

    private static void Write(
        PdfPages pages,
        AgreementText agreement,
        AgreementSection section,
        (XFont Body, XFont Bold, XFont Small, XFont Heading) fonts)
    {
        const double NameWidth = 360;
        void Row(double gapAfter, string name, decimal? value, XFont font) => pages.Row(
            gapAfter,
            new PdfCell(name, font, Width: NameWidth, Heads: PdfScope.Row),
            new PdfCell(agreement.Money(value), font, NameWidth, PdfPages.Width - NameWidth, AlignRight: true));

        pages.Gap(16);
        pages.Need(80);
        pages.Heading(2, 3, new PdfCell(section.Heading, fonts.Heading));
        pages.Rule();
        pages.Continued = new PdfCell(agreement.Words.Say("{0} (continued)", section.Heading), fonts.Bold, Muted: true);
        pages.Table(2, () =>
        {
            foreach (var room in section.Rooms)
            {
                if (section.RoomHeading(room.Key) is { } name)
                {
                    pages.Gap(3);
                    pages.Need(34);
                    pages.Row(1, new PdfCell(name, fonts.Bold, Heads: PdfScope.Row));
                }

                foreach (var line in room)
                {
                    Row(1, line.Quantity > 1 ? $"{line.Quantity} × {line.Name}" : line.Name, line.Value, fonts.Body);
                    if (line.Remark is { } remark)
                    {
                        pages.Row(2, new PdfCell(remark, fonts.Small, 10, NameWidth - 10, Muted: true));
                    }
                }
            }

            pages.Need(24);
            pages.Gap(3);
            pages.Rule();
            Row(0, section.TotalLabel, section.Total, fonts.Bold);
        });
        pages.Continued = null;
    }

    private static void WriteSheet(
        PdfPages pages, AgreementText agreement, (XFont Body, XFont Bold, XFont Heading) fonts)
    {
        if (agreement.Sheet is not { } sheet)
        {
            return;
        }

        const double Column = 125;
        const double First = PdfPages.Width - (2 * Column);
        var words = agreement.Words;
        void Row(string label, ByParty<string> cells, XFont font, PdfScope? heads = null) => pages.Row(
            2,
            new PdfCell(label, font, Width: First, Heads: heads is null ? PdfScope.Row : null),
            new PdfCell(cells.First, font, First, Column, AlignRight: true, Heads: heads),
            new PdfCell(cells.Second, font, First + Column, Column, AlignRight: true, Heads: heads));

        pages.Gap(16);
        pages.Need(110);
        pages.Heading(2, 3, new PdfCell(words.Say("Balance sheet"), fonts.Heading));
        pages.Table(3, () =>
        {
            Row("", agreement.Names, fonts.Bold, PdfScope.Column);
            pages.Rule();
            foreach (var line in sheet.Lines)
            {
                Row(words[line.Label], line.Amounts.Map(amount => agreement.Money(amount)), fonts.Body);
            }

            pages.Rule();
            if (sheet.Net is { } net)
            {
                Row(words[Term.NetTotal], net.Map(amount => agreement.Money(amount)), fonts.Bold);
            }
        });
        foreach (var note in words.NotesOn(sheet, agreement.Currency))
        {
            pages.Paragraph(2, new PdfCell(note, fonts.Body));
        }
    }
}
