using System.Data.Common;

namespace NegotiationApp.Storage;

/// <summary>A place to store sessions: what differs from one provider to another.</summary>
internal abstract class Database
{
    /// <summary>A context for one operation.</summary>
    public abstract NegotiationDb Open();

    /// <summary>Makes or migrates the database.</summary>
    public abstract Task PrepareAsync();

    /// <summary>Clears what deleted rows have left behind in the files, as far as the provider allows.</summary>
    public virtual Task ScrubAsync(NegotiationDb db) => Task.CompletedTask;

    /// <summary>Whether a write failed because another got there first, or the session has gone.</summary>
    public abstract bool IsConflict(DbUpdateException failure);

    /// <summary>Whether an exception means that the database cannot be used just now.</summary>
    public static bool IsOutage(Exception failure) =>
        failure is DbException || (failure.InnerException is { } inner && IsOutage(inner));
}
