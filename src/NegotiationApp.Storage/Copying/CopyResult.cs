namespace NegotiationApp.Storage.Copying;

internal enum CopyResult
{
    Copied,

    /// <summary>The target has it as the source does, or has changed it since while the source has not.</summary>
    AlreadyThere,

    /// <summary>Deleted in the source, and now in the target.</summary>
    Deleted,

    /// <summary>Deleted in the target since an earlier copy, and not brought back.</summary>
    DeletedSince,

    /// <summary>Both have changed it, so each is left as it is.</summary>
    Diverged,
    Unreadable,
}
