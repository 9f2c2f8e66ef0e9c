using System.Xml;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Wordprocessing;

namespace NegotiationApp.Documents.Agreements.Word;

/// <summary>Text as Word's runs. What people typed is only ever the text of a run, never a field or markup.</summary>
internal static partial class WordText
{
    public static Paragraph Paragraph(string style, string text) =>
        new([new ParagraphProperties(new ParagraphStyleId { Val = style }), .. Runs(text)]);

    /// <summary>
    /// Word draws Unicode's isolates as boxes, so a right-to-left stretch is marked as a run instead.
    /// </summary>
    public static IEnumerable<OpenXmlElement> Runs(string text)
    {
        foreach (var (at, line) in Words.WithoutDirectionMarks(text).ReplaceLineEndings("\n").Split('\n').Index())
        {
            if (at > 0)
            {
                yield return new Run(new Break());
            }

            // The split keeps what it matched, so every second piece is right-to-left.
            foreach (var (piece, stretch) in RightToLeft().Split(Storable(line)).Index().Where(each => each.Item != ""))
            {
                yield return new Run(new Text(stretch) { Space = SpaceProcessingModeValues.Preserve })
                {
                    RunProperties = piece % 2 == 1 ? new RunProperties(new RightToLeftText()) : null,
                };
            }
        }
    }

    private static string Storable(string text) => string.Concat(text.EnumerateRunes()
        .Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune.ToString() : " "));

    [GeneratedRegex(@"([\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC]+(?: +[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC]+)*)")]
    private static partial Regex RightToLeft();
}
