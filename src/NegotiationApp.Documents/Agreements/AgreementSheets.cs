using ClosedXML.Excel;
using CsvHelper;

namespace NegotiationApp.Documents.Agreements;

/// <summary>The agreement as one table, for a spreadsheet. What people typed is never a formula.</summary>
internal static class AgreementSheets
{
    private static readonly int[] Widths = [30, 18, 44, 10, 16, 44];

    public static byte[] Csv(AgreementText agreement)
    {
        using var file = new MemoryStream();
        using (var csv = new CsvWriter(
            new StreamWriter(file, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true)),
            CultureInfo.InvariantCulture))
        {
            foreach (var row in Rows(agreement))
            {
                foreach (var cell in row)
                {
                    // Text is always quoted, so that a program which splits at semicolons finds no formula inside it
                    // either.
                    var looksLikeAFormula = cell is string and ['=' or '+' or '-' or '@' or '\t' or '\r', ..];
                    var text = Convert.ToString(cell, CultureInfo.InvariantCulture);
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
        var sheet = book.AddWorksheet("Agreement");
        foreach (var (row, cells) in Rows(agreement).Index())
        {
            foreach (var (column, cell) in cells.Index())
            {
                // The library drops one leading apostrophe, as Excel does when it is typed.
                sheet.Cell(row + 1, column + 1).Value = cell is string and ['\'', ..]
                    ? $"'{cell}"
                    : XLCellValue.FromObject(cell, CultureInfo.InvariantCulture);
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

        using var file = new MemoryStream();
        book.SaveAs(file);
        return file.ToArray();
    }

    private static IEnumerable<object?[]> Rows(AgreementText agreement)
    {
        yield return ["Section", "Room", "Item", "Quantity", $"Total value ({agreement.Currency.Code})", "Notes"];
        foreach (var section in agreement.Sections)
        {
            foreach (var line in section.Rooms.SelectMany(room => room))
            {
                yield return [section.Heading, line.Room, line.Name, line.Quantity, line.Value, line.Remark];
            }

            yield return [section.Heading, null, section.TotalLabel, null, section.Total, null];
        }

        (string, string)[] about =
        [
            ("Title", agreement.Title),
            ("Status", agreement.Status),
            .. agreement.Terms,
            .. agreement.Signatures,
            ("Note", AgreementText.Disclaimer),
        ];
        foreach (var (label, text) in about)
        {
            yield return [label, null, null, null, null, text];
        }
    }
}
