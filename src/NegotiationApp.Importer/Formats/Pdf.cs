using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Exceptions;

namespace NegotiationApp.Importer.Formats;

/// <summary>Reads the text of a PDF into lines, by where its letters stand on each page.</summary>
internal static class Pdf
{
    private const int MostPages = 300;

    // As parts of the type size.
    private const double OffTheLine = 0.4;
    private const double BetweenWords = 0.15;
    private const double BetweenColumns = 0.9;
    private const double BetweenParagraphs = 2.2;

    public static Sheet Read(byte[] file, Intake intake)
    {
        var streams = new PdfStreams();
        try
        {
            using var pdf =
                PdfDocument.Open(file, new ParsingOptions { FilterProvider = streams, SkipMissingFonts = true });
            Unreadable.If(pdf.NumberOfPages > MostPages, Refusal.TooLarge(RefusalCode.PdfTooLarge));
            var (lines, pictures) = (new List<SpacedLine>(), 0);
            for (var number = 1; number <= pdf.NumberOfPages; number++)
            {
                streams.StartPage();
                var before = lines.Count;
                AddLines(PdfText.On(pdf, pdf.GetPage(number), intake), lines, intake);
                pictures += lines.Count == before ? 1 : 0;
            }

            Unreadable.If(streams.IsOverLimit, Refusal.TooLarge(RefusalCode.PdfTooLarge));
            Unreadable.If(lines.Count == 0, Refusal.Invalid(RefusalCode.IsPdf));
            intake.Notices.Warn(
                pictures > 0 ? ImportCode.PagesWithoutText : ImportCode.StruckOutNotSeenInPdf, pictures);
            return AlignedColumns.Of(lines) ?? new Sheet("", lines.ConvertAll(AsTyped));
        }
        catch (Exception damage) when (damage is not (Unreadable or OutOfMemoryException))
        {
            // The library reports damage by many kinds of exception, and wraps ours in its own.
            throw new Unreadable(streams.IsOverLimit
                ? Refusal.TooLarge(RefusalCode.PdfTooLarge)
                : Refusal.Invalid(
                    damage is PdfDocumentEncryptedException
                        ? RefusalCode.PdfHasAPassword
                        : RefusalCode.DamagedWorkbook));
        }
    }

    private static Row AsTyped(SpacedLine line) => new(
        line.Number,
        [TypedLines.CellOf(string.Join("   ", line.Pieces.Select(piece => piece.Text))) with { Indent = line.Indent }]);

    private static void AddLines(List<Glyph> page, List<SpacedLine> lines, Intake intake)
    {
        var letters = page.OrderByDescending(letter => letter.Y).ToList();
        var (number, above) = (lines is [.., var last] ? last.Number + 1 : 0, double.MinValue);
        for (var from = 0; from < letters.Count;)
        {
            var (height, size) = (letters[from].Y, letters[from].Size);
            var end = letters.FindIndex(from + 1, letter => height - letter.Y > size * OffTheLine);
            var pieces = Pieces(letters[from..(end < 0 ? letters.Count : end)]);
            (from, number, above) =
                (end < 0 ? letters.Count : end, number + (above - height > size * BetweenParagraphs ? 2 : 1), height);
            if (pieces.Count > 0)
            {
                intake.CountRow();
                intake.CountText(pieces.Sum(piece => piece.Text.Length));
                lines.Add(new SpacedLine(number, pieces) { Indent = (int)(pieces[0].Start / Math.Max(size, 1)) });
            }
        }
    }

    private static List<Piece> Pieces(List<Glyph> line)
    {
        var (pieces, text) = (new List<Piece>(), new StringBuilder());
        var (start, end, hasSpace) = (0.0, double.MinValue, false);
        foreach (var letter in line.OrderBy(letter => letter.Start))
        {
            var gap = (letter.Start - end) / letter.Size;
            if (string.IsNullOrWhiteSpace(letter.Value))
            {
                hasSpace = true;
                continue;
            }

            if (gap > BetweenColumns)
            {
                pieces.Add(new Piece(text.ToString(), start, end));
                (text, start) = (text.Clear(), letter.Start);
            }

            Intake.CheckCell(text.Append(hasSpace || gap > BetweenWords ? " " : "").Append(letter.Value).Length);
            (end, hasSpace) = (letter.End, false);
        }

        // A ligature such as "ﬁ" is one letter here.
        return [.. pieces.Append(new Piece(text.ToString(), start, end))
            .Select(piece => piece with { Text = string.Concat(piece.Text.Tidy().Select(Apart)) })
            .Where(piece => piece.Text.Length > 0)];
    }

    private static string Apart(char letter) =>
        letter is >= '\uFB00' and <= '\uFB06' ? $"{letter}".Normalize(NormalizationForm.FormKC) : $"{letter}";
}
