using ClosedXML.Excel;
using CsvHelper;

namespace NegotiationApp.Documents.Agreements;

/// <summary>The agreement as one table, for a spreadsheet. What people typed is never a formula.</summary>
internal static class AgreementSheets
{
    // A cell holds 32,767 UTF-16 units, and a character can take two.
    private const int MostInACell = 16_000;

    private static readonly int[] Widths = [30, 18, 44, 10, 16, 44];

    public static byte[] Csv(AgreementText agreement) => Csv(Rows(agreement));

    public static byte[] Csv(IEnumerable<IEnumerable<object?>> rows)
    {
        using var file = new MemoryStream();
        using (var csv = new CsvWriter(
            new StreamWriter(file, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true)),
            CultureInfo.InvariantCulture))
        {
            foreach (var row in rows)
            {
                foreach (var cell in row)
                {
                    // Text is always quoted, so that a program which splits at semicolons finds no formula inside it
                    // either.
                    var text = Words.WithoutDirectionMarks(Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "");
                    var looksLikeAFormula = cell is string && text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];
                    csv.WriteField(looksLikeAFormula ? $"'{text}" : text, shouldQuote: cell is string);
                }

                csv.NextRecord();
            }
        }

        return file.ToArray();
    }

    public static byte[] Xlsx(AgreementText agreement)
    {
        using var book = new XLWorkbook();
        var sheet = book.AddWorksheet(Words.For(agreement.Language).Say("Agreement"));
        foreach (var (row, cells) in Rows(agreement with { Sheet = null }).SelectMany(RunningOn).Index())
        {
            foreach (var (column, cell) in cells.Index())
            {
                sheet.Cell(row + 1, column + 1).Value = ValueOf(cell);
            }
        }

        sheet.Row(1).Style.Font.Bold = true;
        sheet.SheetView.FreezeRows(1);
        sheet.Column(5).Style.NumberFormat.Format =
            $"#,##{0m.ToString($"F{new Currency(agreement.Currency).Decimals}", CultureInfo.InvariantCulture)}";
        foreach (var (column, width) in Widths.Index())
        {
            sheet.Column(column + 1).Width = width;
        }

        SumSections(sheet, agreement);
        AddBalanceSheet(book, agreement, sheet.Column(5).Style.NumberFormat.Format);
        using var file = new MemoryStream();
        book.SaveAs(file, new SaveOptions { EvaluateFormulasBeforeSaving = true });
        return file.ToArray();
    }

    private static IEnumerable<object?[]> Rows(AgreementText agreement)
    {
        var (captions, signing) = (agreement.Captions, agreement.Signing);
        yield return [.. captions.Columns];
        foreach (var section in agreement.Sections)
        {
            foreach (var line in section.Rooms().SelectMany(room => room))
            {
                yield return [section.Heading, line.Room, line.Name, line.Quantity, line.Value, line.Remark];
            }

            yield return [section.Heading, null, section.TotalLabel, null, section.Total, null];
        }

        foreach (var line in agreement.Sheet?.Rows() ?? [])
        {
            foreach (var (name, amount) in agreement.Names.Zip(line.Amounts))
            {
                yield return [agreement.Sheet!.Heading, null, line.Label, null, amount, name];
            }
        }

        foreach (var instalment in agreement.Instalments)
        {
            var interest = instalment.Interest > 0
                ? $"{captions.Interest}: {agreement.Money(instalment.Interest)}"
                : null;
            yield return [captions.Instalments, null, instalment.Due, null, instalment.Amount, interest];
        }

        Passage?[] about =
        [
            new(captions.Title, agreement.Title),
            new(captions.Status, signing.Status),
            agreement.Preamble is null ? null : new(captions.Document, $"{agreement.Heading}. {agreement.Preamble}"),
            .. agreement.Summary,
            .. agreement.Terms.Select((term, at) => term with { Label = $"{at + 1}. {term.Label}" }),
            agreement.Declaration is null ? null : new(captions.Signatures, agreement.Declaration),
            .. signing.Signatures,
            .. signing.Notes,
            .. agreement.Method,
            signing.ClosingHash,
            new(captions.Note, agreement.Disclaimer),
        ];
        foreach (var (label, text) in about.OfType<Passage>())
        {
            yield return [label, null, null, null, null, text];
        }
    }

    /// <summary>A text that is too long for its cell runs on in the cells below.</summary>
    private static IEnumerable<object?[]> RunningOn(object?[] row)
    {
        var pieces = row.Select(cell => cell is string { Length: > MostInACell } text
            ? text.EnumerateRunes().Chunk(MostInACell).Select(piece => string.Concat(piece)).ToArray<object?>()
            : [cell]).ToList();
        return Enumerable.Range(0, pieces.Max(cell => cell.Length))
            .Select(at => pieces.Select(cell => cell.ElementAtOrDefault(at)).ToArray());
    }

    // The library drops one leading apostrophe, as Excel does when it is typed.
    private static XLCellValue ValueOf(object? cell) =>
        cell is string typed && Words.WithoutDirectionMarks(typed) is var text
            ? text.StartsWith('\'') ? $"'{text}" : text
            : XLCellValue.FromObject(cell, CultureInfo.InvariantCulture);

    private static void SumSections(IXLWorksheet sheet, AgreementText agreement)
    {
        var first = 2;
        foreach (var section in agreement.Sections)
        {
            var total = first + section.Lines.Count;
            if (section.Total is not null)
            {
                sheet.Cell(total, 5).FormulaA1 = $"SUM(E{first}:E{total - 1})";
            }

            first = total + 1;
        }
    }

    private static void AddBalanceSheet(XLWorkbook book, AgreementText agreement, string numberFormat)
    {
        if (agreement.Sheet is not { Lines: var lines } table)
        {
            return;
        }

        var sheet = book.AddWorksheet(table.Heading);
        var net = lines.Count + 2;
        sheet.Cell(1, 4).Value = Words.For(agreement.Language).Say("Both");
        sheet.Cell(net, 1).Value = table.Total?.Label;
        foreach (var (party, column) in Parties.Both.Zip("BC"))
        {
            sheet.Cell($"{column}1").Value = ValueOf(agreement.Names[(int)party]);
            sheet.Cell($"{column}{net}").FormulaA1 = $"SUM({column}2:{column}{net - 1})";
            foreach (var (at, line) in lines.Index())
            {
                sheet.Cell(at + 2, 1).Value = ValueOf(line.Label);
                sheet.Cell($"{column}{at + 2}").Value = line.Amounts[(int)party];
            }
        }

        for (var row = 2; row <= net; row++)
        {
            sheet.Cell(row, 4).FormulaA1 = $"B{row}+C{row}";
        }

        if (table.Total is null)
        {
            sheet.Row(net).Clear().Cell(1).Value = ValueOf(table.Notes[^1]);
        }

        sheet.Columns(2, 4).Style.NumberFormat.Format = numberFormat;
        sheet.Columns(1, 4).Width = 24;
        sheet.Row(1).Style.Font.Bold = sheet.Row(net).Style.Font.Bold = true;
    }
}
