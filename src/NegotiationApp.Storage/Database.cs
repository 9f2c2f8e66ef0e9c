using System.Data.Common;

namespace NegotiationApp.Storage;

/// <summary>A place to store sessions: what differs from one provider to another.</summary>
internal abstract class Database
{
    /// <summary>Whether the files may still hold something that was deleted.</summary>
    public bool OwesScrub { get; protected set; }

    /// <summary>A context for one operation.</summary>
    public abstract NegotiationDb Open();

    /// <summary>Makes or migrates the database.</summary>
    public abstract Task PrepareAsync();

    /// <summary>Clears what deleted rows have left behind in the files, as far as the provider allows.</summary>
    public virtual Task ScrubAsync(NegotiationDb db) => Task.CompletedTask;

    /// <summary>Stores all the rows in one commit, or none.</summary>
    public virtual Task<int> InsertAsync(NegotiationDb db, IReadOnlyList<object> rows)
    {
        db.AddRange(rows);
        return db.SaveChangesAsync();
    }

    /// <summary>Whether a write failed because another got there first, or the session has gone.</summary>
    public abstract bool IsConflict(Exception failure);

    /// <summary>Whether an exception means that the database cannot be used just now.</summary>
    public static bool IsOutage(Exception failure) =>
        failure is DbException || (failure.InnerException is { } inner && IsOutage(inner));

    /// <summary>An older program could misread the newer tables, or damage them.</summary>
    protected static async Task RefuseIfNewerAsync(NegotiationDb db)
    {
        if ((await db.Database.GetAppliedMigrationsAsync()).Except(db.Database.GetMigrations()).Any())
        {
            throw new DatabaseRefusedException(
                "The database was last used by a newer release of Undercut, and has not been touched. "
                + "Install that release, or restore a backup from before it.");
        }
    }
}
