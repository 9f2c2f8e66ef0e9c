using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Mathematics.OutlierDetection;

namespace Benchmarks.Speed;

internal static class Timing
{
    public static IConfig Quick =>
        DefaultConfig.Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance));

    /// <summary>
    /// One call an iteration and no outliers dropped, so that the 95th percentile is that of single calls.
    /// </summary>
    public static IConfig Config => DefaultConfig.Instance
        .AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithInvocationCount(1).WithUnrollFactor(1)
            .WithWarmupCount(100).WithIterationCount(300).WithGcForce(false).WithOutlierMode(OutlierMode.DontRemove))
        .AddColumn(StatisticColumn.P95);
}
