namespace NegotiationApp.Storage.Tables;

/// <summary>A party who has a page open on one of several nodes. It lapses unless that node renews it.</summary>
internal sealed class PresenceRow
{
    public Guid SessionId { get; init; }

    public Party Party { get; init; }

    public Guid Node { get; init; }

    public long Until { get; init; }
}
