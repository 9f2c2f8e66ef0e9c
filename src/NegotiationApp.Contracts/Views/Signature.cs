namespace NegotiationApp.Contracts.Views;

internal sealed record Signature(string Name, DateTimeOffset At)
{
    /// <summary>True if the signer declared that they have listed all that they own and owe.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public bool? AllListed { get; init; }
}
