using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace NegotiationApp.Server.Settings;

internal sealed class MailOptions : IValidatableObject
{
    private const string Seconds = "must be a whole number of seconds, such as 600.";

    [Description("An SMTP server. Default: no mail")]
    [HostName]
    public string? Host { get; init; }

    [Description("Default: 587")]
    [Range(1, ushort.MaxValue, ErrorMessage = "must be a port number, such as 587.")]
    public int Port { get; init; } = 587;

    [Description("The sender's address")]
    [Mailbox]
    public string? From { get; init; }

    [Description("false sends mail unencrypted")]
    public bool Tls { get; init; } = true;

    [Description("true for TLS from the start, false for STARTTLS. Default: true on port 465")]
    public bool? TlsOnConnect { get; init; }

    [Description("The name to greet the server with. Default: the host of PublicUrl")]
    [HostName]
    public string? LocalDomain { get; init; }

    [Description("For a server that asks for a login")]
    public string? User { get; init; }

    [Description("For a server that asks for a login")]
    [PasswordPropertyText(true)]
    public string? Password { get; init; }

    [Description("How long someone who is waited for must be away before they are told. Default: 600")]
    [Range(0, 30_000_000, ErrorMessage = Seconds)]
    public int DelaySeconds { get; init; } = 600;

    [Description("From that mail to its reminder. Default: three days")]
    [Range(0, 30_000_000, ErrorMessage = Seconds)]
    public int ReminderSeconds { get; init; } = 3 * 24 * 60 * 60;

    public bool IsOn => Host is not null;

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
        IsOn && From is null ? [new("is needed with Mail:Host.", [nameof(From)])] : [];
}
