using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using Blocks = NegotiationApp.Documents.Agreements.Layout;

namespace NegotiationApp.Documents.Agreements.Word;

/// <summary>The agreement as a Word file, with styles, numbering and tables that a lawyer can edit.</summary>
internal static class AgreementDocx
{
    // In twentieths of a point: A4, with margins of two centimetres.
    private const int PageWidth = 11_906;
    private const int PageHeight = 16_838;
    private const int Margin = 1134;
    private const int TextWidth = PageWidth - (2 * Margin);
    private const int LabelWidth = 2300;
    private const int AmountWidth = 2200;

    public static byte[] Write(AgreementText agreement)
    {
        using var file = new MemoryStream();
        using (var package = WordprocessingDocument.Create(file, WordprocessingDocumentType.Document))
        {
            package.PackageProperties.Title = agreement.Heading;
            var main = package.AddMainDocumentPart();
            main.AddNewPart<StyleDefinitionsPart>().Styles = WordStyles.All(agreement.Language);
            main.AddNewPart<NumberingDefinitionsPart>().Numbering = WordStyles.TermNumbers();
            main.AddNewPart<DocumentSettingsPart>().Settings = WordStyles.AsWord2013();
            var footer = main.AddNewPart<FooterPart>();
            footer.Footer = FooterOf(agreement);

            var body = new Body(Blocks.Document.Of(agreement).SelectMany(Elements));
            body.Append(new SectionProperties(
                new FooterReference { Type = HeaderFooterValues.Default, Id = main.GetIdOfPart(footer) },
                new PageSize { Width = PageWidth, Height = PageHeight },
                new PageMargin
                {
                    Top = Margin,
                    Bottom = Margin,
                    Left = Margin,
                    Right = Margin,
                    Header = 567,
                    Footer = 567,
                    Gutter = 0,
                }));
            main.Document = new Document(body);
        }

        return file.ToArray();
    }

    private static IEnumerable<OpenXmlElement> Elements(Blocks.DocumentBlock block) => block switch
    {
        Blocks.Title title =>
        [
            WordText.Paragraph(WordStyles.Title, title.Heading),
            WordText.Paragraph(WordStyles.Subtitle, title.Case),
            WordText.Paragraph(WordStyles.Status, title.Status),
        ],
        Blocks.SectionHeading heading => [WordText.Paragraph(WordStyles.Heading, heading.Text)],
        Blocks.Paragraph text => [WordText.Paragraph(text.IsSmall ? WordStyles.Small : WordStyles.Lead, text.Text)],
        Blocks.Facts facts => [TableOf([LabelWidth, TextWidth - LabelWidth], facts.Rows.Select(Fact))],
        Blocks.NumberedTerms terms => terms.Rows.SelectMany(term => new[]
        {
            WordText.Paragraph(WordStyles.TermHeading, term.Label),
            WordText.Paragraph(WordStyles.TermText, term.Text),
        }),
        Blocks.TableBlock table => [WordText.Paragraph(WordStyles.Heading, table.Heading), TableOf(table)],
        _ => throw new ArgumentOutOfRangeException(nameof(block)),
    };

    private static TableRow Fact(Passage fact) => Row(
        [new(WordText.Paragraph(WordStyles.Label, fact.Label)), new(WordText.Paragraph(WordStyles.Cell, fact.Text))]);

    private static Table TableOf(Blocks.TableBlock table)
    {
        var header = Row(
            [
                new(WordText.Paragraph(WordStyles.Group, "")),
                .. table.Columns.Select(column => new TableCell(WordText.Paragraph(WordStyles.TotalAmount, column))),
            ],
            new TableHeader());
        var rows = table.Rows.Select(row => Row(Cells(row, table.Columns.Count)));
        return TableOf(
            [TextWidth - (table.Columns.Count * AmountWidth), .. table.Columns.Select(_ => AmountWidth)],
            table.Columns.Count > 0 ? rows.Prepend(header) : rows);
    }

    private static IEnumerable<TableCell> Cells(Blocks.TableRow row, int columns)
    {
        var (nameStyle, amountStyle) = row.Kind switch
        {
            Blocks.RowKind.Group => (WordStyles.Group, WordStyles.Amount),
            Blocks.RowKind.Total => (WordStyles.Label, WordStyles.TotalAmount),
            _ => (WordStyles.Cell, WordStyles.Amount),
        };
        var name = new TableCell(WordText.Paragraph(nameStyle, row.Name));
        if (row.Remark is { } remark)
        {
            name.Append(WordText.Paragraph(WordStyles.Small, remark));
        }

        // No wrapping, so that a minus sign stays with its amount.
        return Enumerable.Range(0, columns)
            .Select(at => WordText.Paragraph(amountStyle, row.Amounts.ElementAtOrDefault(at) ?? ""))
            .Select(amount => new TableCell(new TableCellProperties(new NoWrap()), amount))
            .Prepend(name);
    }

    private static TableRow Row(IEnumerable<TableCell> cells, params OpenXmlElement[] properties) =>
        new([new TableRowProperties([new CantSplit(), .. properties]), .. cells]);

    private static Table TableOf(int[] widths, IEnumerable<TableRow> rows) => new(
    [
        new TableProperties(
            new TableStyle { Val = WordStyles.Table },
            new TableWidth { Type = TableWidthUnitValues.Dxa, Width = $"{TextWidth}" },
            new TableLayout { Type = TableLayoutValues.Fixed }),
        new TableGrid(widths.Select(width => new GridColumn { Width = $"{width}" })),
        .. rows,
    ]);

    private static Footer FooterOf(AgreementText agreement)
    {
        static SimpleField Field(string name) => new(new Run(new Text("1"))) { Instruction = name };
        var line = WordText.Paragraph(WordStyles.Footer, $"{agreement.Signing.Status} · ");
        line.Append(Field("PAGE"));
        line.Append(WordText.Runs(" / "));
        line.Append(Field("NUMPAGES"));
        return new Footer(line);
    }
}
