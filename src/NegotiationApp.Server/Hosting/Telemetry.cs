using System.Diagnostics;
using System.Diagnostics.Metrics;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;

namespace NegotiationApp.Server.Hosting;

/// <summary>The app's own metrics. Their only labels are enum names, so they can carry nothing personal.</summary>
internal sealed class Telemetry
{
    public const string Name = "Undercut";

    private readonly Histogram<double> moves;

    public Telemetry(IMeterFactory meters, Notifier notifier)
    {
        var meter = meters.Create(Name);
        moves = meter.CreateHistogram(
            "undercut.move.duration",
            "s",
            "From taking a move to its being on disk.",
            null,
            new InstrumentAdvice<double>
            {
                HistogramBucketBoundaries = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 5],
            });
        meter.CreateObservableGauge(
            "undercut.sessions.watched",
            () => notifier.Watched.Count(),
            "{session}",
            "Sessions that someone has open on this node.");
    }

    public void Moved(MoveKind kind, Refusal? refusal, long startedAt) =>
        moves.Record(
            Stopwatch.GetElapsedTime(startedAt).TotalSeconds,
            new("kind", kind.ToString()),
            new("result", refusal?.Kind.ToString() ?? "Made"));
}

internal static class TelemetrySetup
{
    /// <summary>Metrics leave the process only if OpenTelemetry's standard setting says where to.</summary>
    public static void AddTelemetry(this WebApplicationBuilder builder)
    {
        builder.Services.AddSingleton<Telemetry>();
        if (AllSettings.Site.Read(builder.Configuration).MetricsEndpoint is not null)
        {
            builder.Services.AddOpenTelemetry()
                .ConfigureResource(resource => resource.AddService("undercut"))
                .WithMetrics(metrics => metrics
                .AddMeter(
                    Telemetry.Name,
                    "System.Runtime",
                    "Microsoft.AspNetCore.Hosting",
                    "Microsoft.AspNetCore.Components.Server.Circuits")
                .AddOtlpExporter());
        }
    }
}
