namespace NegotiationApp.Server.Guards;

/// <summary>
/// Turns moves away once so many are under way that more would only make all of them late. It is not a rate limit, so
/// no setting turns it off.
/// </summary>
internal sealed class Overload(int mostUnderWay = 400)
{
    private int underWay;

    public static Refusal Refusal { get; } = new(RefusalKind.Unavailable, RefusalCode.Busy);

    public async Task<Result<T>> AdmitAsync<T>(Func<Task<Result<T>>> work)
    {
        try
        {
            return Interlocked.Increment(ref underWay) > mostUnderWay ? Refusal : await work();
        }
        finally
        {
            Interlocked.Decrement(ref underWay);
        }
    }
}
