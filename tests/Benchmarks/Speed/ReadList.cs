using System.Text;
using BenchmarkDotNet.Attributes;
using ClosedXML.Excel;
using NegotiationApp.Importer;

namespace Benchmarks.Speed;

[MemoryDiagnoser]
public class ReadList
{
    private byte[] file;

    [Params("csv", "text", "xlsx")]
    public string Format { get; set; }

    [Params(1000, 10_000)]
    public int Rows { get; set; }

    [GlobalSetup]
    public void Write()
    {
        var items = Enumerable
            .Range(1, Rows)
            .Select(n => new { Item = $"Thing {n}", Room = $"Room {n % 9}", Value = n * 1.25m, Quantity = 1 + (n % 3) })
            .ToList();
        using var book = new XLWorkbook();
        using var saved = new MemoryStream();
        book.AddWorksheet().FirstCell().InsertTable(items);
        book.SaveAs(saved);
        file = Format switch
        {
            "csv" =>
                Encoding.UTF8.GetBytes(
                    $"Item,Room,Value,Quantity\n{string.Join('\n', items.Select(i => $"{i.Item},{i.Room},{i.Value},{i.Quantity}"))}"),
            "text" => Encoding.UTF8.GetBytes(string.Join('\n', items.Select(i => $"- {i.Item} - ${i.Value}"))),
            _ => saved.ToArray(),
        };
    }

    [Benchmark]
    public int Read() => ListImporter.Read(file).Value.Items.Count;
}
