using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Formats;

/// <summary>Takes off what chats, mail programs and Markdown put around the words of a line.</summary>
internal static partial class ChatMarks
{
    /// <summary>Without the time and the sender of a message, or the marks of a quoted reply.</summary>
    public static string WithoutStamp(string line) =>
        line.Length > Mention.LongestLine ? line : Stamp().Replace(line, "");

    public static Cell Plain(Cell cell)
    {
        if (cell.Text.Length > Mention.LongestLine || !cell.Text.AsSpan().ContainsAny("*_~`["))
        {
            return cell;
        }

        var (linkless, text, from) = (Link().Replace(cell.Text, "${text}"), new RichText(), 0);
        foreach (Match marked in Emphasis().Matches(linkless))
        {
            var look = marked.Groups["mark"].Value switch
            {
                ['~', ..] => Look.Struck,
                "**" or "__" or "***" => Look.Bold,
                _ => Look.None,
            };
            text.Add(linkless[from..marked.Index]);
            text.Add(Emphasis().Replace(marked.Groups["text"].Value, "${text}"), look);
            from = marked.Index + marked.Length;
        }

        // A line whose name is struck out is gone, though its price may stand.
        text.Add(linkless[from..]);
        var isGone = StruckName().IsMatch(Bullets.Without(linkless));
        var plain =
            isGone ? Cell.Of(linkless.Replace("~", "", StringComparison.Ordinal)).With(Look.Struck) : text.ToCell();
        return plain.With(cell.Look) with { Indent = cell.Indent };
    }

    [GeneratedRegex(
        @"^\p{Cf}?(?:\[[0-9][0-9/.,:\s\-APM]{3,28}\]|[0-9/.\-]{6,10},? [0-9:.\s APM]{4,13} -) (?:[^:]{1,40}: )?|^(?:> ?)+",
        RegexOptions.IgnoreCase)]
    private static partial Regex Stamp();

    [GeneratedRegex(@"!\[[^\]]*\]\([^)\s]*\)|\[(?<text>[^\]]{2,})\]\([^)\s]*(?: ""[^""]*"")?\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"(?<![\w*~])(?<mark>\*{1,3}|_{1,2}|~{1,2}|`)(?<text>[^\s*_~](?:.*?[^\s*~])?|[_*].+?[_*])\k<mark>(?![\w*~])")]
    private static partial Regex Emphasis();

    [GeneratedRegex(@"^(~{1,2})\p{L}[^~]*\1(?! ?\p{L})|^(~{1,2})\p{L}[^~\d]*\d[^~]*\2\D*$")]
    private static partial Regex StruckName();
}
