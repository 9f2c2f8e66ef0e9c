using PdfSharp.Drawing;

namespace NegotiationApp.Documents.Agreements;

/// <summary>The agreement as a PDF.</summary>
internal static class AgreementPdf
{
    private const double LabelWidth = 100;

    // PDFsharp shares its font tables between documents, and does not guard them all.
    private static readonly Lock OneAtATime = new();

    /// <summary>Whether the font has every character. If not, the print page is the one to use.</summary>
    public static bool CanShow(AgreementText agreement)
    {
        IEnumerable<string> texts =
        [
            agreement.Title,
            .. agreement.Sheet?.Lines.Select(line => Words.English[line.Label]) ?? [],
            .. agreement.Signatures.Select(signature => signature.Label + signature.Text),
            .. agreement.Sections
            .SelectMany(section => section.Lines)
            .Select(line => line.Name + line.Room + line.Remark),
        ];
        lock (OneAtATime)
        {
            return !PdfFonts.Printable(string.Concat(string.Concat(texts).EnumerateRunes().Distinct()), PdfFonts.Of(10))
                .Contains("[U+", StringComparison.Ordinal);
        }
    }

    public static byte[] Write(AgreementText agreement)
    {
        lock (OneAtATime)
        {
            var (body, bold, small, heading) =
                (PdfFonts.Of(10), PdfFonts.Of(10, bold: true), PdfFonts.Of(8), PdfFonts.Of(13, bold: true));
            using var pages = new PdfPages();
            void Labelled((string Label, string Text) row) =>
                pages.Row(
                    5,
                    new PdfCell(row.Label, bold, Width: LabelWidth - 8),
                    new PdfCell(row.Text, body, LabelWidth, PdfPages.Width - LabelWidth));

            pages.Row(2, new PdfCell("Agreement on the division of property", PdfFonts.Of(19, bold: true)));
            pages.Row(2, new PdfCell(agreement.Title, PdfFonts.Of(13)));
            pages.Row(8, new PdfCell(agreement.Status, agreement.IsDraft ? heading : bold));
            if (!CanShow(agreement))
            {
                pages.Row(
                    8,
                    new PdfCell(
                        "Some characters cannot be drawn in this PDF, and stand as Unicode numbers in brackets. The session's print page shows them all.",
                        bold));
            }

            pages.Rule();
            agreement.Terms.ToList().ForEach(Labelled);
            WriteSheet(pages, agreement, (body, bold, heading));
            foreach (var section in agreement.Sections)
            {
                Write(pages, agreement, section, (body, bold, small, heading));
            }

            pages.Gap(16);
            pages.Need(130);
            pages.Row(3, new PdfCell("Signatures", heading));
            pages.Rule();
            agreement.Signatures.ToList().ForEach(Labelled);
            pages.Gap(8);
            pages.Row(0, new PdfCell(AgreementText.Disclaimer, small));
            return pages.Finish("Agreement", (page, count) =>
                [new(agreement.Status, small, Muted: true), new(
                    $"Page {page} of {count}", small, AlignRight: true, Muted: true)]);
        }
    }

    private static void Write(
        PdfPages pages,
        AgreementText agreement,
        AgreementSection section,
        (XFont Body, XFont Bold, XFont Small, XFont Heading) fonts)
    {
        const double NameWidth = 360;
        PdfCell Value(decimal? value, XFont font) =>
            new(agreement.Money(value), font, NameWidth, PdfPages.Width - NameWidth, AlignRight: true);

        pages.Gap(16);
        pages.Need(80);
        pages.Row(3, new PdfCell(section.Heading, fonts.Heading));
        pages.Rule();
        pages.Continued = new PdfCell($"{section.Heading} (continued)", fonts.Bold, Muted: true);
        foreach (var room in section.Rooms)
        {
            if (section.RoomHeading(room.Key) is { } name)
            {
                pages.Gap(3);
                pages.Need(34);
                pages.Row(1, new PdfCell(name, fonts.Bold));
            }

            foreach (var line in room)
            {
                pages.Row(
                    1,
                    new PdfCell(
                        line.Quantity > 1 ? $"{line.Quantity} × {line.Name}" : line.Name, fonts.Body, Width: NameWidth),
                    Value(line.Value, fonts.Body));
                if (line.Remark is { } remark)
                {
                    pages.Row(2, new PdfCell(remark, fonts.Small, 10, NameWidth - 10, Muted: true));
                }
            }
        }

        pages.Need(24);
        pages.Gap(3);
        pages.Rule();
        pages.Row(0, new PdfCell(section.TotalLabel, fonts.Bold, Width: NameWidth), Value(section.Total, fonts.Bold));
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
        void Row(string label, ByParty<string> cells, XFont font) => pages.Row(
            2,
            new PdfCell(label, font, Width: PdfPages.Width - (2 * Column)),
            new PdfCell(cells.First, font, PdfPages.Width - (2 * Column), Column, AlignRight: true),
            new PdfCell(cells.Second, font, PdfPages.Width - Column, Column, AlignRight: true));

        pages.Gap(16);
        pages.Need(110);
        pages.Row(3, new PdfCell("Balance sheet", fonts.Heading));
        Row("", agreement.Names, fonts.Bold);
        pages.Rule();
        foreach (var line in sheet.Lines)
        {
            Row(Words.English[line.Label], line.Amounts.Map(amount => agreement.Money(amount)), fonts.Body);
        }

        pages.Rule();
        Row(Words.English[Term.NetTotal], sheet.Net.Map(amount => agreement.Money(amount)), fonts.Bold);
    }
}
