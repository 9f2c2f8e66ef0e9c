using System.Data.Common;

namespace NegotiationApp.Storage;

/// <summary>A place to store sessions: what differs from one provider to another.</summary>
internal abstract class Database
{
    /// <summary>Whether the files may still hold something that was deleted, as they may when a server starts.</summary>
    public bool OwesScrub { get; private set; } = true;

    /// <summary>A context for one operation.</summary>
    public abstract NegotiationDb Open();

    /// <summary>Makes or migrates the database.</summary>
    public abstract Task PrepareAsync();

    /// <summary>Notes that something was deleted which must not stay in the files.</summary>
    public void OweScrub() => OwesScrub = true;

    /// <summary>Clears what deleted rows have left behind in the files, as far as the provider allows.</summary>
    public async Task ScrubAsync(Writer writer)
    {
        // Cleared first, since more may be deleted meanwhile.
        OwesScrub = false;
        var isDone = false;
        try
        {
            isDone = await SweepAsync(writer);
        }
        finally
        {
            if (!isDone)
            {
                OweScrub();
            }
        }
    }

    /// <summary>Stores all the rows in one commit, or none.</summary>
    public virtual async Task InsertAsync(IReadOnlyList<object> rows)
    {
        await using var db = Open();
        db.AddRange(rows);
        await db.SaveChangesAsync();
    }

    /// <summary>Whether a write failed because another got there first, or the session has gone.</summary>
    public abstract bool IsConflict(Exception failure);

    /// <summary>Whether an exception means that the database cannot be used just now.</summary>
    public static bool IsOutage(Exception failure) =>
        failure is DbException || (failure.InnerException is { } inner && IsOutage(inner));

    /// <summary>False if it has to be tried again.</summary>
    protected virtual Task<bool> SweepAsync(Writer writer) => Task.FromResult(true);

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
