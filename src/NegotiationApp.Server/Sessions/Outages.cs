using System.Collections.Concurrent;
using NegotiationApp.Storage;

namespace NegotiationApp.Server.Sessions;

/// <summary>Turns a database that cannot be used, or a session that cannot be read, into a refusal.</summary>
internal sealed partial class Outages(ILogger<Outages> logger)
{
    private readonly ConcurrentDictionary<Guid, bool> reported = [];

    public static Refusal SetAside { get; } = new(RefusalKind.Unavailable, RefusalCode.SessionSetAside);

    public static Refusal Refusal { get; } = new(RefusalKind.Unavailable, RefusalCode.StorageUnavailable);

    public async Task<Result<T>> GuardAsync<T>(Func<Task<Result<T>>> work)
    {
        try
        {
            return await work();
        }
        catch (DamagedSessionException damage)
        {
            if (reported.TryAdd(damage.Session, true))
            {
                LogDamage(damage.Session, damage.Message);
            }

            return SetAside;
        }
        catch (Exception failure) when (Database.IsOutage(failure))
        {
            LogOutage(failure.GetBaseException().Message);
            return Refusal;
        }
    }

    /// <summary>For work in the background, where one session's fault must not end the work on the others.</summary>
    public Task ForOneSessionAsync(Guid session, Func<Task> work) => GuardAsync<bool>(async () =>
    {
        try
        {
            await work();
            return true;
        }
        catch (Exception failure) when (failure is not (OperationCanceledException or DamagedSessionException)
            && !Database.IsOutage(failure))
        {
            throw new DamagedSessionException(session, failure);
        }
    });

    [LoggerMessage(
        LogLevel.Error,
        "Session {Session} cannot be read, and is set aside: {Reason}. The others are served as usual.")]
    private partial void LogDamage(Guid session, string reason);

    [LoggerMessage(LogLevel.Error, "The database could not be used: {Reason}")]
    private partial void LogOutage(string reason);
}
