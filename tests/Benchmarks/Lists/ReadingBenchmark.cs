using System.Text.Json;
using NegotiationApp.Importer;
using NegotiationApp.Importer.Items;
using NegotiationApp.Wording;

namespace Benchmarks.Lists;

/// <summary>How often the kept lists are read as they were labelled.</summary>
internal static class ReadingBenchmark
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "Lists", "Kept");

    private enum Reading
    {
        Right,
        RightButAsks,
        WrongAndSaysSo,
        WrongInSilence,
    }

    public static void Run()
    {
        var labels = JsonSerializer.Deserialize<Dictionary<string, Label>>(
            File.ReadAllBytes(Path.Combine(Folder, "expected.json")), JsonSerializerOptions.Web);
        var readings = labels.Select(list => (File: list.Key, Reading: Judge(list.Key, list.Value.Values))).ToList();

        Console.WriteLine("| lists | right | right, with a question | wrong, and asks or shows a line as not used | wrong in silence |");
        Console.WriteLine("| --- | --- | --- | --- | --- |");
        foreach (var kind in readings.GroupBy(each => each.File.StartsWith("clean-", StringComparison.Ordinal) ? "clean" : "untidy"))
        {
            var counts = Enum.GetValues<Reading>().Select(reading => kind.Count(each => each.Reading == reading));
            Console.WriteLine($"| {kind.Count()} {kind.Key} | {string.Join(" | ", counts)} |");
        }

        Console.WriteLine();
        readings.FindAll(each => each.Reading >= Reading.WrongAndSaysSo).ForEach(each => Console.WriteLine($"{each.Reading}: {each.File}"));
    }

    // Names are not judged, since two careful people would word them differently.
    private static Reading Judge(string file, decimal?[] labelled)
    {
        if (ListImporter.Read(File.ReadAllBytes(Path.Combine(Folder, file))).Value is not { } list)
        {
            return Reading.WrongAndSaysSo;
        }

        var read = list.Items.Select(item => item.Value * item.Quantity).Select(total => total is { } sum ? Math.Round(sum, 2) : total);
        return (read.Order().SequenceEqual(labelled.Order()), list.Question is not null) switch
        {
            (true, false) => Reading.Right,
            (true, true) => Reading.RightButAsks,
            (false, var asks) => asks || ShowsALineAsNotUsed(list) ? Reading.WrongAndSaysSo : Reading.WrongInSilence,
        };
    }

    private static bool ShowsALineAsNotUsed(ImportedList list) => list.Skipped.Any(line =>
        line.Reason == Words.English[ImportCode.IsNotUsed] || line.Reason == Words.English[ImportCode.IsNotAllUsed]);

    private sealed record Label(decimal?[] Values);
}
