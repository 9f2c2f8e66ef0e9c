namespace NegotiationApp.Contracts.Services;

/// <summary>
/// Who is behind this request or page, before any token: the network that limits count by, and any key they gave.
/// </summary>
internal sealed class Caller
{
    public const string KeyHeader = "X-Creation-Key";

    public required string Network { get; set; }

    public string? CreationKey { get; set; }
}
