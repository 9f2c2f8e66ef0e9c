using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;
using NegotiationApp.Storage.Tables;

namespace NegotiationApp.Server.Mail;

internal enum Delivery
{
    Sent,

    /// <summary>The server will never take mail for this address.</summary>
    Refused,
    TryLater,
}

internal sealed partial class Smtp(MailOptions settings, ILogger<Smtp> logger)
{
    private const int TlsFromTheStart = 465;
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    public async Task<Delivery> SendAsync(Letter letter, AddressRow to, Uri server, CancellationToken stop)
    {
        using var message =
            new MimeMessage { Subject = letter.Subject, Body = new TextPart("plain") { Text = letter.Body } };
        var from = MailboxAddress.Parse(settings.From!);
        message.From.Add(from);
        message.To.Add(new MailboxAddress("", to.Address));
        message.MessageId = MimeKit.Utils.MimeUtils.GenerateMessageId(from.Domain);
        message.Headers.Add("Auto-Submitted", "auto-generated");
        message.Headers.Add(HeaderId.ListUnsubscribe, $"<{server}api/v1/unsubscriptions/{to.StopSecret}>");
        message.Headers.Add(HeaderId.ListUnsubscribePost, "List-Unsubscribe=One-Click");

        using var limit = CancellationTokenSource.CreateLinkedTokenSource(stop);
        using var client = new SmtpClient();
        limit.CancelAfter(Patience);
        try
        {
            // With TLS on, a server that does not offer it gets nothing.
            var security = !settings.Tls ? SecureSocketOptions.None
                : settings.Port == TlsFromTheStart ? SecureSocketOptions.SslOnConnect
                : SecureSocketOptions.StartTls;
            await client.ConnectAsync(settings.Host!, settings.Port, security, limit.Token);
            if (settings.User is { } user)
            {
                await client.AuthenticateAsync(user, settings.Password ?? "", limit.Token);
            }

            await client.SendAsync(message, limit.Token);
        }
        catch (Exception failure) when (!stop.IsCancellationRequested)
        {
            // A server's reply often quotes the address, so only its code is logged.
            LogFailure(failure.GetType().Name, (int?)(failure as SmtpCommandException)?.StatusCode);
            return failure is SmtpCommandException { ErrorCode: SmtpErrorCode.RecipientNotAccepted, StatusCode: >= SmtpStatusCode.MailboxUnavailable }
                ? Delivery.Refused
                : Delivery.TryLater;
        }

        await client.DisconnectAsync(quit: true, limit.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return Delivery.Sent;
    }

    [LoggerMessage(LogLevel.Warning, "A mail could not be sent: {Cause} {Status}. Check the Mail settings.")]
    private partial void LogFailure(string cause, int? status);
}
