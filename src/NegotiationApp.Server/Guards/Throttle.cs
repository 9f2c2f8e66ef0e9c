using System.Collections.Concurrent;
using System.Threading.RateLimiting;
using NegotiationApp.Server.Live;

namespace NegotiationApp.Server.Guards;

/// <summary>So many at once, and then so many a minute.</summary>
internal sealed record Allowance(PhraseCode Of, int Burst, int AMinute)
{
    public static readonly Allowance Requests = new(PhraseCode.Requests, 1500, 6000);
    public static readonly Allowance Creations = new(PhraseCode.NewSessions, 30, 6);
    public static readonly Allowance Files = new(PhraseCode.Files, 120, 60);
    public static readonly Allowance CaseFiles = new(PhraseCode.Files, 10, 2);
    public static readonly Allowance Photos = new(PhraseCode.Photos, 300, 180);
    public static readonly Allowance Histories = new(PhraseCode.Histories, 600, 300);
    public static readonly Allowance Moves = new(PhraseCode.Moves, 400, 600);
    public static readonly Allowance Trials = new(PhraseCode.Trials, 200, 300);
    public static readonly Allowance Examples = new(PhraseCode.Examples, 120, 60);
    public static readonly Allowance PageEvents = new(PhraseCode.PageEvents, 2000, 12_000);
}

/// <summary>
/// The rate limits. Services ask it, not routes, so that pages, API and hub draw on the same allowances. Each node
/// counts for itself.
/// </summary>
/// <param name="minute">How long allowances take to refill by a minute's worth. Tests make it very long.</param>
internal sealed class Throttle(bool enabled, TimeSpan minute) : IDisposable
{
    private const int MostWatchersOfALink = 32;
    private const int RefillSeconds = 10;

    private readonly PartitionedRateLimiter<(Allowance Allowance, object Who)> buckets = PartitionedRateLimiter.Create(
        ((Allowance Allowance, object Who) key) =>
            RateLimitPartition.GetTokenBucketLimiter(key, key => new TokenBucketRateLimiterOptions
            {
                TokenLimit = key.Allowance.Burst,
                TokensPerPeriod = Math.Max(1, key.Allowance.AMinute / 60),
                ReplenishmentPeriod = minute / Math.Min(key.Allowance.AMinute, 60),
            }));

    // A partitioned limiter would visit every open link ten times a second.
    private readonly ConcurrentDictionary<Viewer, int> watchers = [];

    public static Refusal TooManyWatchers => new(RefusalKind.TooFast, RefusalCode.TooManyWatchers, MostWatchersOfALink);

    public Refusal? Spend(Allowance allowance, object who)
    {
        using var lease = enabled ? buckets.AttemptAcquire((allowance, who)) : null;
        return lease is { IsAcquired: false }
            ? new Refusal(RefusalKind.TooFast, RefusalCode.TooFast, allowance.Of, allowance.AMinute, RefillSeconds)
            : null;
    }

    /// <summary>Every move is pushed to every watcher, so their number is part of its cost. Null if there are too many.</summary>
    public IDisposable? Watch(Viewer viewer)
    {
        var place = new OnDispose(() =>
        {
            watchers.AddOrUpdate(viewer, 0, (_, count) => count - 1);
            watchers.TryRemove(KeyValuePair.Create(viewer, 0));
        });
        if (watchers.AddOrUpdate(viewer, 1, (_, count) => count + 1) <= MostWatchersOfALink)
        {
            return place;
        }

        place.Dispose();
        return null;
    }

    public void Dispose() => buckets.Dispose();
}
