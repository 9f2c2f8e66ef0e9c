namespace NegotiationApp.Storage.Tables;

/// <summary>A JPEG. Photos live in the database so that backup and deletion cover them.</summary>
internal sealed class PhotoRow
{
    public Guid SessionId { get; init; }

    public required string Id { get; init; }

    public required byte[] Bytes { get; init; }
}
