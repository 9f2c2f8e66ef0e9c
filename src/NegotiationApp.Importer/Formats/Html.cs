using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Formats;

/// <summary>
/// Reads a web page's tables and lists, as banks export them under the name .xls. It goes by tokens, not by a tree, so
/// that it can stop at a limit. Nothing that the page refers to is fetched.
/// </summary>
internal sealed partial class Html(Intake intake)
{
    private const int MostAttributes = 200;

    private readonly DocumentParts parts = new(intake);
    private readonly HtmlElements elements = new();
    private readonly int[] spannedUntil = new int[Row.MostColumns + 1];
    private RichText text = new();
    private Grid? table;
    private int column;
    private int? cellAt;

    /// <summary>A web page, or one made of a note that has a table in HTML, as Markdown may. Null for other text.</summary>
    public static string? PageIn(string text)
    {
        if (FirstTag().IsMatch(text.Shorten(2000)))
        {
            return text;
        }

        var (from, to) = (text.IndexOf("<table", StringComparison.OrdinalIgnoreCase), text.LastIndexOf("</table>", StringComparison.OrdinalIgnoreCase));
        static string AsParagraphs(string lines) => $"<p>{lines.Replace("\n", "<p>", StringComparison.Ordinal)}";
        return from < 0 || to < from ? null : AsParagraphs(text[..from]) + text[from..to] + AsParagraphs(text[to..]).Insert(0, "</table>");
    }

    public static List<Sheet> Read(string page, Intake intake)
    {
        var (reader, attributes) = (new Html(intake), 0);
        using var source = new TextSource(page);
        using var tokens = new HtmlTokenizer(source, HtmlEntityProvider.Resolver);
        tokens.ShouldEmitAttribute = (ref _, _) =>
        {
            Unreadable.If(++attributes > MostAttributes, Refusal.Invalid(RefusalCode.DamagedWorkbook));
            return true;
        };
        for (var token = tokens.Get(); token.Type != HtmlTokenType.EndOfFile; token = tokens.Get())
        {
            attributes = 0;
            reader.Take(token);
            if (token is { Type: HtmlTokenType.StartTag, Name: "script" or "style" })
            {
                tokens.State = token.Name == "script" ? HtmlParseMode.Script : HtmlParseMode.Rawtext;
            }
        }

        reader.EndTable();
        reader.EndParagraph();
        return reader.parts.ToSheets();
    }

    private static bool IsBlock(string name) =>
        name is "p" or "div" or "li" or "ul" or "ol" or "br" or "caption" or ['h', >= '1' and <= '6'];

    private static int Span(HtmlTagToken tag, string attribute) =>
        int.TryParse(tag.GetAttribute(attribute), out var span) ? Math.Clamp(span, 1, ImportLimits.MostRows) : 1;

    private void Take(HtmlToken token)
    {
        switch (token)
        {
            case HtmlTagToken { Type: HtmlTokenType.StartTag } tag:
                Start(tag);
                elements.Open(tag);
                break;
            case HtmlTagToken tag:
                End(tag.Name);
                elements.Close(tag.Name);
                break;
            case { Type: HtmlTokenType.Character } when !elements.Look.HasFlag(Look.Hidden):
                AddText(Blanks().Replace(token.Data, " "));
                break;
            case { Type: HtmlTokenType.Character } when elements.Count("style") > 0:
                elements.AddStyleSheet(token.Data);
                break;
        }
    }

    // The space before a text is the source's layout, and no indentation.
    private void AddText(string run) => text.Add(text.Length == 0 ? run.TrimStart(' ') : run, elements.Look);

    private void Start(HtmlTagToken tag)
    {
        if (tag.Name == "table")
        {
            // Pages are laid out with tables too, so one inside another is read by itself.
            End("table");
            EndParagraph();
        }
        else if (tag.Name == "tr")
        {
            EndCell();
            table ??= new Grid(intake);
            parts.NextLine();
            column = 0;
        }
        else if (tag.Name is "td" or "th")
        {
            EndCell();
            StartCell(Span(tag, "rowspan"), Span(tag, "colspan"));
        }
        else if (IsBlock(tag.Name))
        {
            End(tag.Name);
        }
    }

    private void End(string name)
    {
        if (name == "table")
        {
            EndTable();
        }
        else if (name is "td" or "th" or "tr")
        {
            EndCell();
        }
        else if (IsBlock(name) && cellAt is not null)
        {
            text.Add(text.Length > 0 ? "\n" : "");
        }
        else if (IsBlock(name))
        {
            EndParagraph();
        }
    }

    private void StartCell(int down, int across)
    {
        table ??= new Grid(intake);
        while (column < Row.MostColumns && spannedUntil[column] > parts.Line)
        {
            column++;
        }

        table.Merge(parts.Line, column, down, across);
        (cellAt, text, column) = (column, new RichText(), Math.Min(column + across, Row.MostColumns));
        spannedUntil.AsSpan(cellAt.Value..column).Fill(parts.Line + down);
    }

    private void EndCell()
    {
        if (cellAt is { } at)
        {
            table!.Put(parts.Line, at, text.ToCell());
            (cellAt, text) = (null, new RichText());
        }
    }

    private void EndTable()
    {
        EndCell();
        if (table is not null)
        {
            parts.AddTable(table);
            table = null;
            Array.Clear(spannedUntil);
        }
    }

    private void EndParagraph()
    {
        if (text.Length > 0)
        {
            var style = elements.Count("h1", "h2", "h3", "h4", "h5", "h6", "caption") > 0
                ? ParagraphStyle.Heading
                : elements.Count("li") > 0 ? ParagraphStyle.Listed : ParagraphStyle.Plain;
            parts.AddParagraph(text, style, elements.Count("ul", "ol"));
            text = new RichText();
        }
    }

    [GeneratedRegex(@"^\s*(<[?!][^>]*>\s*)*<(html|head|body|meta|style|table|div|ul|ol|p|h[1-6])[\s>]", RegexOptions.IgnoreCase)]
    private static partial Regex FirstTag();

    [GeneratedRegex(@"[ \t\n]+")]
    private static partial Regex Blanks();
}
