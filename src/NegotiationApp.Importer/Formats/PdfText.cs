using UglyToad.PdfPig;
using UglyToad.PdfPig.Annotations;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Tokens;

namespace NegotiationApp.Importer.Formats;

/// <summary>A letter, or all that was typed into one field, on a page that has been turned upright.</summary>
internal readonly record struct Glyph(string Value, double Start, double End, double Y, double Size);

/// <summary>What a reader sees on one page of a PDF: its print, and what was typed into its form.</summary>
internal static class PdfText
{
    // As parts of the type size.
    private const double Overprinted = 0.1;
    private const double SmallType = 0.8;
    private const double UsualWidth = 0.5;

    public static List<Glyph> On(PdfDocument pdf, Page page, Intake intake)
    {
        // Most of a page runs one way. What runs across that is a stamp or a margin.
        var ways = page.Letters.Where(letter => IsShown(letter, page)).GroupBy(letter => letter.TextOrientation)
            .OrderBy(way => way.Key == TextOrientation.Other)
            .ThenByDescending(way => way.Count())
            .ToList();
        foreach (var way in ways.Where((way, at) => at > 0 || way.Key == TextOrientation.Other))
        {
            intake.LeaveUnused(string.Concat(way.Select(letter => letter.Value)));
        }

        var printed = ways is [{ Key: not TextOrientation.Other } main, ..] ? WithoutNoteMarks(Once(main.Select(Upright))) : [];
        return [.. printed, .. page.GetAnnotations().SelectMany(field => Typed(pdf, field, printed))];
    }

    private static bool IsShown(Letter letter, Page page) => letter.PointSize > 0
        && letter.RenderingMode is not (TextRenderingMode.Neither or TextRenderingMode.NeitherClip)
        && letter.StartBaseLine is { X: >= 0, Y: >= 0 } at && at.X <= page.Width && at.Y <= page.Height;

    private static Glyph Upright(Letter letter)
    {
        (double X, double Y) Turned(PdfPoint point) => letter.TextOrientation switch
        {
            TextOrientation.Rotate90 => (-point.Y, point.X),
            TextOrientation.Rotate180 => (-point.X, -point.Y),
            TextOrientation.Rotate270 => (point.Y, -point.X),
            _ => (point.X, point.Y),
        };

        var (start, end) = (Turned(letter.StartBaseLine), Turned(letter.EndBaseLine));
        return new(letter.Value, start.X, end.X, start.Y, letter.PointSize);
    }

    // Some programs make bold type by printing each letter twice, a hair apart.
    private static List<Glyph> Once(IEnumerable<Glyph> letters)
    {
        var (kept, seen) = (new List<Glyph>(), new Dictionary<(string, int, int), Glyph>());
        foreach (var letter in letters)
        {
            var reach = letter.Size * Overprinted;
            var (column, row) = ((int)(letter.Start / reach), (int)(letter.Y / reach));
            var near = from x in Enumerable.Range(column - 1, 3) from y in Enumerable.Range(row - 1, 3) select (letter.Value, x, y);
            if (!near.Any(place => seen.TryGetValue(place, out var other) && Math.Abs(other.Start - letter.Start) < reach))
            {
                seen[(letter.Value, column, row)] = letter;
                kept.Add(letter);
            }
        }

        return kept;
    }

    // A lone small digit, raised, right after a figure.
    private static List<Glyph> WithoutNoteMarks(List<Glyph> letters) =>
    [
        .. letters.Where((letter, at) => !(at > 0 && letters[at - 1] is var before
            && letter.Value.All(char.IsDigit) && before.Value != "m"
            && letter.Size < before.Size * SmallType && letter.Y > before.Y && letter.Y < before.Y + before.Size
            && Math.Abs(letter.Start - before.End) < before.Size * UsualWidth
            && letters.ElementAtOrDefault(at + 1).Y != letter.Y)),
    ];

    // It stands on the line of any print beside it, so that it joins that row.
    private static IEnumerable<Glyph> Typed(PdfDocument pdf, Annotation field, List<Glyph> printed)
    {
        var text = field.Flags.HasFlag(AnnotationFlags.Hidden) ? null : field.Type switch
        {
            AnnotationType.Widget => ValueOf(pdf, field.AnnotationDictionary),
            AnnotationType.FreeText => field.Content,
            _ => null,
        };
        var box = field.Rectangle;
        var beside = printed.Where(letter => letter.Y >= box.Bottom - 1 && letter.Y < box.Top).DefaultIfEmpty(new("", 0, 0, box.Bottom, 10)).MaxBy(letter => letter.Y);
        return (text ?? "").Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Select((line, at) => new Glyph(
            line, box.Left, Math.Min(box.Left + (line.Length * beside.Size * UsualWidth), box.Right - beside.Size), beside.Y - (at * beside.Size), beside.Size));
    }

    // A field that shows in several places keeps its value in their parent.
    private static string? ValueOf(PdfDocument pdf, DictionaryToken field)
    {
        IToken? Entry(DictionaryToken? of, NameToken key) => of?.Data.GetValueOrDefault(key.Data) switch
        {
            IndirectReferenceToken elsewhere => pdf.Structure.GetObject(elsewhere.Data).Data,
            var here => here,
        };

        return (Entry(field, NameToken.V) ?? Entry(Entry(field, NameToken.Parent) as DictionaryToken, NameToken.V)) switch
        {
            StringToken text => text.Data,
            HexToken hex => hex.Data,
            _ => null,
        };
    }
}
