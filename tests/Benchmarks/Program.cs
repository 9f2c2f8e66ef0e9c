using System.Globalization;
using BenchmarkDotNet.Running;
using Benchmarks.Effort;
using Benchmarks.Lists;
using Benchmarks.Load;
using Benchmarks.People;
using Benchmarks.Speed;
using Benchmarks.Strategy;

namespace Benchmarks;

internal static class Program
{
    private static async Task<int> Main(string[] args)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        switch (args)
        {
            case [] or ["people"]:
                PeopleBenchmark.Run();
                break;
            case ["effort", ..]:
                EffortBenchmark.Run(chartFile: args.ElementAtOrDefault(1));
                break;
            case ["journey", ..]:
                await JourneyBenchmark.RunAsync(args.ElementAtOrDefault(1));
                break;
            case ["strategy"]:
                StrategyBenchmark.Run();
                Console.WriteLine();
                HouseBidsBenchmark.Run();
                break;
            case ["search"]:
                BenchmarkRunner.Run<NextQuestion>(Timing.Config);
                break;
            case ["lists"]:
                ReadingBenchmark.Run();
                break;
            case ["import"]:
                BenchmarkRunner.Run<ReadList>(Timing.Quick);
                break;
            case ["sums"]:
                await SumsBenchmark.RunAsync();
                break;
            case ["load", ..]:
                await LoadBenchmark.CompareAsync(args.ElementAtOrDefault(1));
                break;
            case ["overload"]:
                await LoadBenchmark.OverloadAsync();
                break;
            case ["crowd", ..]:
                await LoadBenchmark.CrowdAsync(args.ElementAtOrDefault(1));
                break;
            case ["kills"]:
                await KillBenchmark.RunAsync(1000);
                break;
            case ["long-list"]:
                await LongList.RunAsync();
                break;
            case ["first-page", ..]:
                await FirstPage.RunAsync(args.ElementAtOrDefault(1));
                break;
            case ["growth"]:
                await GrowthBenchmark.RunAsync();
                break;
            case ["pages", ..]:
                await PageMemory.RunAsync(args.ElementAtOrDefault(1));
                break;
            case [BareHub.Verb, var directory]:
                await BareHub.ServeAsync(directory);
                break;
            default:
                await Console.Error.WriteLineAsync(
                    "Usage: Benchmarks [people | journey [DLL] | strategy | effort [CHART.svg] | search | lists | import "
                    + "| sums | load [DLL] | crowd [DLL] | overload | kills | long-list | growth | first-page [DLL] | pages [DLL]]");
                return 2;
        }

        return 0;
    }
}
