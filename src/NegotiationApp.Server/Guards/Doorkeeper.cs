using System.Security.Cryptography;

namespace NegotiationApp.Server.Guards;

/// <summary>Who may create a session or a desk, and how often.</summary>
internal sealed class Doorkeeper(IOptions<SessionsOptions> options, Throttle throttle)
{
    private readonly string? key = options.Value.CreationKey;

    public bool NeedsKey => key is not null;

    public Refusal? Admit(Caller caller) => throttle.Spend(Allowance.Creations, caller.Network)
        ?? (key is null
            || CryptographicOperations.FixedTimeEquals(
                LinkSecrets.Derive(key, "creation"), LinkSecrets.Derive(caller.CreationKey?.Trim() ?? "", "creation"))
            ? null
            : Refusal.Forbidden(RefusalCode.WrongCreationKey));
}
