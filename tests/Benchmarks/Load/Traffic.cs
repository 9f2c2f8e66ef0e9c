using System.Collections.Concurrent;
using System.Diagnostics;
using Microsoft.AspNetCore.SignalR;

namespace Benchmarks.Load;

/// <summary>What came of every party moving at a steady pace for a while.</summary>
/// <param name="Delays">From each accepted move to the other party's update, in milliseconds.</param>
internal sealed record Traffic(List<double> Delays, int Refused, double Seconds)
{
    /// <summary>The server's processor time for each accepted move, in milliseconds.</summary>
    public double Processor { get; init; }

    /// <summary>Acknowledged, but never pushed to the other party.</summary>
    public int Lost => Delays.Count(double.IsInfinity);

    public double Median => Delays.Percentile(0.5);

    public double P95 => Delays.Percentile(0.95);

    public static async Task<List<ByParty<LiveParty>>> OpenAsync(int count, Func<int, Task<ByParty<LiveParty>>> open)
    {
        var sessions = new ConcurrentBag<ByParty<LiveParty>>();
        await Parallel.ForAsync(0, count, new ParallelOptions { MaxDegreeOfParallelism = 8 }, async (number, _) =>
            sessions.Add(await open(number)));
        return [.. sessions];
    }

    public static async Task<Traffic> RunAsync(
        List<ByParty<LiveParty>> sessions, Func<LiveParty, Move> next, double paceSeconds, int movesEach)
    {
        var (sent, random, refused) = (new ConcurrentBag<(LiveParty Other, int Version, long At)>(), new Random(1), 0);
        var (pace, clock) = (TimeSpan.FromSeconds(paceSeconds), Stopwatch.StartNew());
        await Task.WhenAll(sessions.SelectMany(parties => Parties.Both.Select(async party =>
        {
            var offset = pace * random.NextDouble();
            for (var count = 0; count < movesEach; count++)
            {
                await Task.Delay(TimeSpan.FromTicks(Math.Max(0, (offset + (count * pace) - clock.Elapsed).Ticks)));
                if (next(parties[party]) is not { } move)
                {
                    continue;
                }

                try
                {
                    var at = Stopwatch.GetTimestamp();
                    sent.Add((parties[party.Other()], await parties[party].MoveAsync(move), at));
                }
                catch (HubException busy) when (busy.Message.Contains("too busy", StringComparison.Ordinal))
                {
                    Interlocked.Increment(ref refused);
                }
            }
        })));
        var seconds = clock.Elapsed.TotalSeconds;

        // The last updates are still on their way.
        await Task.Delay(TimeSpan.FromSeconds(1));
        return new([.. sent.Select(move => move.Other.Delay(move.Version, move.At))], refused, seconds);
    }
}
