using AngleSharp.Html.Parser.Tokens;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Formats;

/// <summary>The elements that are open at a place in a web page, and how they make its text look.</summary>
internal sealed partial class HtmlElements
{
    private const int MostDepth = 200;
    private const int MostClasses = 5000;

    private readonly List<(string Name, Look Look)> open = [];
    private readonly Dictionary<string, Look> classes = [];

    public Look Look => open is [.., var inner] ? inner.Look : Look.None;

    public int Count(params string[] names) => open.Count(element => names.Contains(element.Name));

    /// <summary>Only rules for a class are heeded, which is how exports and Office hide things.</summary>
    public void AddStyleSheet(string css)
    {
        foreach (var rule in css.Split('}').Select(rule => rule.Split('{')).Where(rule => rule.Length > 1))
        {
            var look = LookOf(rule[^1]);
            foreach (var name in ClassName().Matches(rule[^2]).TakeWhile(_ => classes.Count < MostClasses))
            {
                classes[name.Groups[1].Value] = classes.GetValueOrDefault(name.Groups[1].Value) | look;
            }
        }
    }

    public Look OwnLook(HtmlTagToken tag)
    {
        var ofName = tag.Name switch
        {
            "b" or "strong" => Look.Bold,
            "sup" => Look.Raised,
            "s" or "strike" or "del" => Look.Struck,
            "script" or "style" or "title" or "template" or "select" or "button" or "xml" => Look.Hidden,
            _ => tag.Attributes.Exists(attribute => attribute.Name == "hidden") ? Look.Hidden : Look.None,
        };
        return tag.GetAttribute("class")
            .Split(' ')
            .Aggregate(
                ofName | LookOf(tag.GetAttribute("style")), (look, name) => look | classes.GetValueOrDefault(name));
    }

    public void Open(HtmlTagToken tag)
    {
        // These need no end tag: the next one ends them.
        switch (tag.Name)
        {
            case "td" or "th":
                CloseInside("tr");
                break;
            case "tr":
                CloseInside("table", "tbody", "thead", "tfoot");
                break;
            case "li":
                CloseInside("ul", "ol");
                break;
            case "p":
                Close("p");
                break;
        }

        if (!tag.IsSelfClosing
            && tag.Name is not ("br" or "hr" or "img" or "col" or "meta" or "link" or "input" or "wbr"))
        {
            Unreadable.If(open.Count == MostDepth, Refusal.Invalid(RefusalCode.DamagedWorkbook));
            open.Add((tag.Name, Look | OwnLook(tag)));
        }
    }

    public void Close(string name)
    {
        var at = open.FindLastIndex(element => element.Name == name || element.Name == "table");
        if (at >= 0 && open[at].Name == name)
        {
            open.RemoveRange(at, open.Count - at);
        }
    }

    private static Look LookOf(string style) =>
        (Hides().IsMatch(style) ? Look.Hidden : Look.None)
        | (style.Contains("line-through", StringComparison.OrdinalIgnoreCase) ? Look.Struck : Look.None);

    private void CloseInside(params string[] parents)
    {
        if (open.FindLastIndex(element => element.Name == "table" || parents.Contains(element.Name)) is >= 0 and var at
            && parents.Contains(open[at].Name))
        {
            open.RemoveRange(at + 1, open.Count - at - 1);
        }
    }

    [GeneratedRegex(@"display\s*:\s*none|visibility\s*:\s*(hidden|collapse)|mso-hide\s*:\s*all", RegexOptions.IgnoreCase)]
    private static partial Regex Hides();

    [GeneratedRegex(@"\.([\w-]{1,80})\s*(?=,|$)")]
    private static partial Regex ClassName();
}
