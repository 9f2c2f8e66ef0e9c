using NegotiationApp.Storage;

namespace NegotiationApp.Server.Sessions;

/// <summary>Turns a database that cannot be used into a refusal that says so.</summary>
internal sealed partial class Outages(ILogger<Outages> logger)
{
    public static Refusal Refusal { get; } = new(RefusalKind.Unavailable, Why.StorageUnavailable);

    public async Task<Result<T>> GuardAsync<T>(Func<Task<Result<T>>> work)
    {
        try
        {
            return await work();
        }
        catch (Exception failure) when (Database.IsOutage(failure))
        {
            LogOutage(failure.GetBaseException().Message);
            return Refusal;
        }
    }

    [LoggerMessage(LogLevel.Error, "The database could not be used: {Reason}")]
    private partial void LogOutage(string reason);
}
