namespace NegotiationApp.Storage.Tables;

/// <summary>Who in a session a mail is for. Unlike a null party, it can be part of a key.</summary>
internal enum Holder
{
    First,
    Second,
    Mediator,
}

internal enum MailKind
{
    Confirmation,
    Recovery,
    Turn,
    Reminder,
    Signed,
    Deletion,

    /// <summary>No mail: a link has been replaced, so its address must go.</summary>
    Check,
    Due,
    DeskRecovery,
    DeletionAsked,
}

/// <summary>An address. It is kept out of the log, and counts only while its link is the seat's current one.</summary>
internal sealed class AddressRow
{
    public Guid SessionId { get; init; }

    public Holder Holder { get; init; }

    public int Link { get; init; }

    public required string Address { get; init; }

    public required string Language { get; init; }

    public bool Confirmed { get; init; }

    public bool Recovery { get; init; }

    /// <summary>Stored as it is, since every mail has to carry it. All that it can do is stop them.</summary>
    public required string StopSecret { get; init; }

    /// <summary>
    /// Of the secret in the latest link: one that confirms the address or, after that, recovers the seat.
    /// </summary>
    public string? SecretHash { get; init; }

    public long SecretUntil { get; init; }

    /// <summary>The link to confirm it was made, and withdrawn when its mail could not be delivered.</summary>
    public bool IsUndeliverable() => this is { Confirmed: false, SecretHash: null, SecretUntil: > 0 };
}

/// <summary>A mail to be sent, if there is an address by then. It holds neither that nor any text.</summary>
internal sealed record MailRow(Guid SessionId, Holder Holder, int Link, MailKind Kind, int Version, long DueAt)
{
    public Guid Id { get; init; } = Guid.CreateVersion7();

    public int Failures { get; init; }

    /// <summary>When the person was last found online, in Unix milliseconds.</summary>
    public long SeenAt { get; init; }
}

/// <summary>One mail that was asked for, kept for a day so that their number can be limited.</summary>
internal sealed record TallyRow(string Key, long At)
{
    public Guid Id { get; init; } = Guid.CreateVersion7();
}

internal static class Holders
{
    public static Holder Of(Party? party) => party is { } seat ? (Holder)seat : Holder.Mediator;

    public static Party? ToParty(this Holder holder) => holder == Holder.Mediator ? null : (Party)holder;
}
