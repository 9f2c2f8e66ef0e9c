namespace NegotiationApp.Server.Mail;

/// <summary>The settings under "Mail".</summary>
internal sealed class MailSettings(IConfiguration settings)
{
    public string? Host { get; } = settings["Mail:Host"];

    public int Port { get; } = settings.GetValue<int?>("Mail:Port") ?? 587;

    public string? From { get; } = settings["Mail:From"];

    public bool Tls { get; } = settings.GetValue<bool?>("Mail:Tls") ?? true;

    public string? User { get; } = settings["Mail:User"];

    public string? Password { get; } = settings["Mail:Password"];

    /// <summary>How long someone who is waited for has to be away before they are told.</summary>
    public int DelaySeconds { get; } = settings.GetValue<int?>("Mail:DelaySeconds") ?? 600;

    public int ReminderSeconds { get; } = settings.GetValue<int?>("Mail:ReminderSeconds") ?? (3 * 24 * 60 * 60);

    public bool IsOn => !string.IsNullOrWhiteSpace(Host);
}
