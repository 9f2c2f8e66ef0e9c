using BenchmarkDotNet.Running;
using Benchmarks.Effort;
using Benchmarks.Speed;

System.Globalization.CultureInfo.DefaultThreadCurrentCulture = System.Globalization.CultureInfo.InvariantCulture;
switch (args)
{
    case [] or ["effort", ..]:
        EffortBenchmark.Run(chartFile: args.ElementAtOrDefault(1));
        return 0;
    case ["search"]:
        BenchmarkRunner.Run<NextQuestion>(Timing.Config);
        return 0;
    case ["import"]:
        BenchmarkRunner.Run<ReadList>(Timing.Quick);
        return 0;
    default:
        Console.Error.WriteLine("Usage: Benchmarks [effort [CHART.svg] | search | import]");
        return 2;
}
