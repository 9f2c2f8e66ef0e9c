using DocumentFormat.OpenXml.Wordprocessing;

namespace NegotiationApp.Documents.Agreements.Word;

/// <summary>
/// All the formatting of the Word file. Its paragraphs only name these, so one edit restyles them all.
/// </summary>
internal static class WordStyles
{
    public const string Title = "Title";
    public const string Subtitle = "Subtitle";
    public const string Status = "Status";
    public const string Heading = "Heading1";
    public const string Lead = "BodyText";
    public const string Small = "Note";
    public const string TermHeading = "TermHeading";
    public const string TermText = "TermText";
    public const string Cell = "TableText";
    public const string Label = "TableLabel";
    public const string Group = "TableGroup";
    public const string Amount = "TableAmount";
    public const string TotalAmount = "TableTotal";
    public const string Footer = "Footer";
    public const string Table = "AgreementTable";

    private const string Normal = "Normal";
    private const int TermList = 1;
    private const string TermIndent = "454";

    public static Styles All(string language) => new(
        new DocDefaults(new RunPropertiesDefault(new RunPropertiesBaseStyle(
            new RunFonts { Ascii = "Calibri", HighAnsi = "Calibri" },
            new FontSize { Val = "21" },
            new Languages { Val = language }))),
        new Style(new StyleName { Val = Normal }, new PrimaryStyle())
        {
            Type = StyleValues.Paragraph,
            StyleId = Normal,
            Default = true,
        },
        Of(Title, "Title", size: 19, bold: true, after: 3),
        Of(Subtitle, "Subtitle", size: 13, after: 3),
        Of(Status, "Status", bold: true, after: 8),
        Of(
            Heading,
            "heading 1",
            size: 13,
            bold: true,
            before: 16,
            after: 4,
            staysWithNext: true,
            more: style => style.OutlineLevel = new() { Val = 0 }),
        Of(Lead, "Body Text", after: 6, staysWithNext: true),
        Of(Small, "Note", size: 8.5, before: 2, after: 2),
        Of(TermHeading, "Term Heading", bold: true, before: 6, staysWithNext: true, more: style =>
            style.NumberingProperties = new(new NumberingId { Val = TermList })),
        Of(TermText, "Term Text", more: style => style.Indentation = new() { Left = TermIndent }),
        Of(Cell, "Table Text"),
        Of(Label, "Table Label", bold: true),
        Of(Group, "Table Group", bold: true, staysWithNext: true),
        Of(Amount, "Table Amount", more: AlignRight),
        Of(TotalAmount, "Table Total", bold: true, more: AlignRight),
        Of(Footer, "footer", size: 8),
        TableStyle());

    public static Numbering TermNumbers() => new(
        new AbstractNum(new Level(
            new StartNumberingValue { Val = 1 },
            new NumberingFormat { Val = NumberFormatValues.Decimal },
            new ParagraphStyleIdInLevel { Val = TermHeading },
            new LevelText { Val = "%1." },
            new PreviousParagraphProperties(new Indentation { Left = TermIndent, Hanging = TermIndent }))
        {
            LevelIndex = 0,
        })
        {
            AbstractNumberId = TermList,
        },
        new NumberingInstance(new AbstractNumId { Val = TermList }) { NumberID = TermList });

    /// <summary>Without this, Word opens the file in its compatibility mode.</summary>
    public static Settings AsWord2013() => new(new Compatibility(new CompatibilitySetting
    {
        Name = CompatSettingNameValues.CompatibilityMode,
        Uri = "http://schemas.microsoft.com/office/word",
        Val = "15",
    }));

    private static void AlignRight(StyleParagraphProperties style) =>
        style.Justification = new() { Val = JustificationValues.Right };

    /// <summary>Sizes and gaps are in points.</summary>
    private static Style Of(
        string id,
        string name,
        double size = 10.5,
        bool bold = false,
        int before = 0,
        int after = 0,
        bool staysWithNext = false,
        Action<StyleParagraphProperties>? more = null)
    {
        var paragraph = new StyleParagraphProperties
        {
            KeepNext = staysWithNext ? new() : null,
            SpacingBetweenLines = new() { Before = $"{20 * before}", After = $"{20 * after}" },
        };
        more?.Invoke(paragraph);
        var halfPoints = $"{(int)(2 * size)}";
        var run = new StyleRunProperties
        {
            Bold = bold ? new() : null,
            BoldComplexScript = bold ? new() : null,
            FontSize = new() { Val = halfPoints },
            FontSizeComplexScript = new() { Val = halfPoints },
        };
        return new Style(new StyleName { Val = name }, new BasedOn { Val = Normal }, new PrimaryStyle(), paragraph, run)
        {
            Type = StyleValues.Paragraph,
            StyleId = id,
        };
    }

    private static Style TableStyle()
    {
        static T Line<T>()
            where T : BorderType, new() => new() { Val = BorderValues.Single, Size = 4, Color = "BFBFBF" };
        var properties = new StyleTableProperties(
            new TableBorders(Line<TopBorder>(), Line<BottomBorder>(), Line<InsideHorizontalBorder>()),
            new TableCellMarginDefault(
                new TopMargin { Width = "30", Type = TableWidthUnitValues.Dxa },
                new BottomMargin { Width = "30", Type = TableWidthUnitValues.Dxa },
                new TableCellRightMargin { Width = 80, Type = TableWidthValues.Dxa }));
        return new Style(new StyleName { Val = "Agreement Table" }, properties) { Type = StyleValues.Table, StyleId = Table };
    }
}
