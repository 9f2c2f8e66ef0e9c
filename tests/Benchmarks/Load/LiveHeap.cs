using System.Diagnostics.Tracing;
using Microsoft.Diagnostics.NETCore.Client;
using Microsoft.Diagnostics.Tracing;
using Microsoft.Diagnostics.Tracing.Parsers;

namespace Benchmarks.Load;

internal static class LiveHeap
{
    private const ClrTraceEventParser.Keywords CollectAndReport =
        ClrTraceEventParser.Keywords.GC | ClrTraceEventParser.Keywords.GCHeapCollect;

    /// <summary>
    /// The bytes that survive a full collection in the server, which is far steadier than its working set.
    /// </summary>
    public static async Task<long> LiveBytesAsync(this ServerProcess server)
    {
        var runtime =
            new EventPipeProvider(ClrTraceEventParser.ProviderName, EventLevel.Informational, (long)CollectAndReport);
        using var session =
            new DiagnosticsClient(server.Child.Process.Id).StartEventPipeSession(runtime, requestRundown: false);
        using var events = new EventPipeEventSource(session.EventStream);
        var survivors = new TaskCompletionSource<long>(TaskCreationOptions.RunContinuationsAsynchronously);
        var isFull = false;
        events.Clr.GCStop += stop => isFull = stop.Depth == 2;
        events.Clr.GCHeapStats += heap =>
        {
            if (isFull)
            {
                survivors.TrySetResult(heap.TotalPromoted);
            }
        };
        var reading = Task.Run(events.Process);
        var bytes = await survivors.Task.WaitAsync(TimeSpan.FromMinutes(1));
        await session.StopAsync(CancellationToken.None);
        await reading;
        return bytes;
    }
}
