using ClosedXML.Excel;
using CsvHelper;

namespace NegotiationApp.Documents.Agreements;

/// <summary>The agreement as one table, for a spreadsheet. What people typed is never a formula.</summary>
internal static class AgreementSheets
{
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
                    var text = Words.WithoutIsolates(Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "");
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
        var sheet = book.AddWorksheet(agreement.Words.Say("Agreement"));
        foreach (var (row, cells) in Rows(agreement with { Sheet = null }).Index())
        {
            foreach (var (column, cell) in cells.Index())
            {
                sheet.Cell(row + 1, column + 1).Value = ValueOf(cell);
            }
        }

        sheet.Row(1).Style.Font.Bold = true;
        sheet.SheetView.FreezeRows(1);
        sheet.Column(5).Style.NumberFormat.Format =
            $"#,##{0m.ToString($"F{agreement.Currency.Decimals}", CultureInfo.InvariantCulture)}";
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
        var words = agreement.Words;
        yield return
        [
            words.Say("Section"),
            words.Say("Room"),
            words.Say("Item"),
            words.Say("Quantity"),
            words.Say("Total value ({0})", agreement.Currency.Code),
            words.Say("Notes"),
        ];
        foreach (var section in agreement.Sections)
        {
            foreach (var line in section.Rooms.SelectMany(room => room))
            {
                yield return [section.Heading, line.Room, line.Name, line.Quantity, line.Value, line.Remark];
            }

            yield return [section.Heading, null, section.TotalLabel, null, section.Total, null];
        }

        foreach (var line in agreement.Sheet?.WithNet ?? [])
        {
            foreach (var party in Parties.Both)
            {
                yield return
                [
                    words.Say("Balance sheet"),
                    null,
                    words[line.Label],
                    null,
                    line.Amounts[party],
                    agreement.Names[party],
                ];
            }
        }

        foreach (var instalment in agreement.Instalments)
        {
            var interest = instalment.Interest > 0
                ? $"{words.Say("Interest in it")}: {agreement.Money(instalment.Interest)}"
                : null;
            yield return
            [
                words.Say("Instalments"),
                null,
                words.Date(instalment.Due),
                null,
                instalment.Amount,
                interest,
            ];
        }

        (string, string?)[] about =
        [
            (words.Say("Title"), agreement.Title),
            (words.Say("Status"), agreement.Status),
            (words.Say("Document"), agreement.Preamble is null ? null : $"{agreement.Heading}. {agreement.Preamble}"),
            .. agreement.Summary,
            .. agreement.Terms.Select((term, at) => ($"{at + 1}. {term.Label}", term.Text)),
            (words.Say("Signatures"), agreement.Declaration),
            .. agreement.Signatures,
            .. agreement.Method,
            (words.Say("Note"), agreement.Disclaimer),
        ];
        foreach (var (label, text) in about.Where(row => row.Item2 is not null))
        {
            yield return [label, null, null, null, null, text];
        }
    }

    // The library drops one leading apostrophe, as Excel does when it is typed.
    private static XLCellValue ValueOf(object? cell) => cell is string typed && Words.WithoutIsolates(typed) is var text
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
        if (agreement.Sheet is not { Lines: var lines })
        {
            return;
        }

        var words = agreement.Words;
        var sheet = book.AddWorksheet(words.Say("Balance sheet"));
        var net = lines.Count + 2;
        sheet.Cell(1, 4).Value = words.Say("Both");
        sheet.Cell(net, 1).Value = words[PhraseCode.NetTotal];
        foreach (var (party, column) in Parties.Both.Zip("BC"))
        {
            sheet.Cell($"{column}1").Value = ValueOf(agreement.Names[party]);
            sheet.Cell($"{column}{net}").FormulaA1 = $"SUM({column}2:{column}{net - 1})";
            foreach (var (at, line) in lines.Index())
            {
                sheet.Cell(at + 2, 1).Value = ValueOf(words[line.Label]);
                sheet.Cell($"{column}{at + 2}").Value = line.Amounts[party];
            }
        }

        for (var row = 2; row <= net; row++)
        {
            sheet.Cell(row, 4).FormulaA1 = $"B{row}+C{row}";
        }

        if (agreement.Sheet.WhyNoNet is { } why)
        {
            sheet.Row(net).Clear().Cell(1).Value = ValueOf(words[why]);
        }

        sheet.Columns(2, 4).Style.NumberFormat.Format = numberFormat;
        sheet.Columns(1, 4).Width = 24;
        sheet.Row(1).Style.Font.Bold = sheet.Row(net).Style.Font.Bold = true;
    }
}
