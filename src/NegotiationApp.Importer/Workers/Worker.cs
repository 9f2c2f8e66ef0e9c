using System.Diagnostics;
using System.Text.Json;

namespace NegotiationApp.Importer.Workers;

/// <summary>What the program does when it is started as a worker: read one file after another, until its input ends.</summary>
internal static class Worker
{
    public const string Verb = "read-lists-for-the-server";

    private const int GaveUp = 1;

    public static int Run()
    {
        using var input = new StreamReader(Console.OpenStandardInput());
        using var output = Console.OpenStandardOutput();
        using var watchdog = new Timer(_ => Process.GetCurrentProcess().Kill());
        try
        {
            while (input.ReadLine() is { } line)
            {
                var job = JsonSerializer.Deserialize<Job>(line)!;
                watchdog.Change(job.Time, Timeout.InfiniteTimeSpan);
                JsonSerializer.Serialize(output, Reading.Of(ListImporter.Read(job.File, job.Options, Words.For(job.Language))));
                watchdog.Change(Timeout.Infinite, Timeout.Infinite);
                output.WriteByte((byte)'\n');
            }

            return 0;
        }
        catch (OutOfMemoryException)
        {
            return GaveUp;
        }
    }
}
