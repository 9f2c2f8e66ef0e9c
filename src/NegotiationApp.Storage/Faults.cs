namespace NegotiationApp.Storage;

/// <summary>A session's stored steps make no sense. The cause is not kept, since it may quote an answer.</summary>
internal sealed class DamagedSessionException(Guid session, Exception cause)
    : Exception(cause is NotSupportedException ? "a later release stored it" : cause.GetType().Name)
{
    public Guid Session => session;

    public static T Guard<T>(Guid session, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is not (OutOfMemoryException or DamagedSessionException))
        {
            throw new DamagedSessionException(session, failure);
        }
    }
}

/// <summary>The database works, but this server must not use it. The message is for the operator.</summary>
internal sealed class DatabaseRefusedException(string message) : Exception(message);
