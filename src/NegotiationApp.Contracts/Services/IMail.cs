namespace NegotiationApp.Contracts.Services;

/// <summary>What the links in mails do. Each takes the secret in its link, and is called only by a button.</summary>
internal interface IMail
{
    /// <summary>False with no mail server, and then nothing about mail shows.</summary>
    bool IsOn { get; }

    Task<Result<bool>> ConfirmAsync(string? secret);

    Task<Result<bool>> StopAsync(string? secret);

    /// <summary>Answers alike whether or not the address is known.</summary>
    Task<Result<bool>> AskToRecoverAsync(string? address, Caller caller);

    /// <param name="token">The personal link to be, from <see cref="ISeats.NewToken"/>.</param>
    Task<Result<string>> RecoverAsync(string? secret, string token);
}

/// <param name="Recovery">Whether mail to this address may also bring back a lost seat.</param>
internal sealed record MailRequest(string? Address, bool Recovery = false, string? Language = null);

/// <summary>What one person has chosen. Only they see it.</summary>
internal sealed record MailChoice(string? Address, bool Confirmed, bool Recovery)
{
    /// <summary>The mail that was to confirm the address could not be delivered, and is not tried again.</summary>
    public bool Undeliverable { get; init; }

    public static MailChoice Off { get; } = new(null, false, false);
}
