using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Formats;

internal enum ParagraphStyle
{
    Plain,
    Listed,
    Heading,
    Title,
}

/// <summary>Gathers a document's tables, and the paragraphs between them as if they had been typed.</summary>
internal sealed class DocumentParts(Intake intake)
{
    private const int LongestHeading = 60;

    private readonly List<Sheet> sheets = [];
    private readonly List<Paragraph> paragraphs = [];
    private bool hasLists;

    /// <summary>Each paragraph and each row of a table counts as a line.</summary>
    public int Line { get; private set; }

    public int NextLine() => ++Line;

    public void AddParagraph(RichText text, ParagraphStyle style, int level)
    {
        var (shown, look) = text.Shown();
        foreach (var line in shown.Split('\n'))
        {
            // A tab sets a price apart.
            var cell = Cell.Of(line.Trim().Replace("\t", " – ", StringComparison.Ordinal)).With(look);
            NextLine();
            if (!cell.IsEmpty)
            {
                intake.CountRow();
                intake.CountText(cell.Text.Length);
                var isListed = style == ParagraphStyle.Plain && Bullets.Start(cell.Text);
                paragraphs.Add(new Paragraph(Line, cell, isListed ? ParagraphStyle.Listed : style, level));
                hasLists |= paragraphs[^1].Style == ParagraphStyle.Listed;
            }
        }
    }

    public void AddTable(Grid table)
    {
        intake.CountSheet();
        var sheet = table.ToSheet("");
        if (sheet.Rows is [{ Filled: 1 } box])
        {
            // A table of one cell is a frame around a paragraph.
            paragraphs.Add(new Paragraph(box.Line, Cell.Of(box.Text), ParagraphStyle.Plain, 0));
            return;
        }

        hasLists = true;
        EndParagraphs(beforeTable: true);
        sheets.Add(sheet);
    }

    public List<Sheet> ToSheets()
    {
        EndParagraphs(beforeTable: false);
        return sheets;
    }

    // Beside lists and tables, other text is a heading or a letter around them.
    private void EndParagraphs(bool beforeTable)
    {
        var rows = new List<Row>();
        foreach (var (at, (number, cell, style, level)) in paragraphs.Index())
        {
            var leadsAList =
                at + 1 < paragraphs.Count ? paragraphs[at + 1].Style == ParagraphStyle.Listed : beforeTable;
            var isShort = cell.Text.Length <= LongestHeading && !cell.Text.EndsWith('.');
            var hasPrice = isShort && Mention.In(cell.Text).Count > 0;
            var typed = style switch
            {
                ParagraphStyle.Listed => Cell.Of($"• {cell.Text}").With(cell.Look),
                ParagraphStyle.Plain when hasPrice => cell,
                ParagraphStyle.Heading => Cell.Of($"# {cell.Text}"),
                ParagraphStyle.Plain when isShort && (leadsAList || cell.Is(Look.Bold)) => Cell.Of($"# {cell.Text}"),
                ParagraphStyle.Plain when !hasLists => cell,
                _ => cell.With(Look.Prose),
            };
            rows.Add(new Row(number, [typed with { Indent = level }]));
        }

        sheets.Add(new Sheet("", rows));
        paragraphs.Clear();
    }

    private sealed record Paragraph(int Line, Cell Cell, ParagraphStyle Style, int Level);
}
