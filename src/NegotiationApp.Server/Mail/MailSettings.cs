namespace NegotiationApp.Server.Mail;

/// <summary>The settings under "Mail".</summary>
internal sealed class MailSettings
{
    public string? Host { get; init; }

    public int Port { get; init; } = 587;

    public string? From { get; init; }

    public bool Tls { get; init; } = true;

    public string? User { get; init; }

    public string? Password { get; init; }

    /// <summary>How long someone who is waited for has to be away before they are told.</summary>
    public int DelaySeconds { get; init; } = 600;

    public int ReminderSeconds { get; init; } = 3 * 24 * 60 * 60;

    public bool IsOn => !string.IsNullOrWhiteSpace(Host);
}
