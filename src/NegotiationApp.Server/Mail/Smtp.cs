using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;

namespace NegotiationApp.Server.Mail;

/// <summary>One exchange with the mail server for each mail.</summary>
internal sealed class Smtp(MailOptions settings, IOptions<SiteOptions> site, TimeProvider clock)
{
    private const int TlsOnConnectPort = 465;

    // A private authority often publishes no list. A certificate that is known to be revoked is still refused.
    private const X509ChainStatusFlags NoRevocationList =
        X509ChainStatusFlags.RevocationStatusUnknown | X509ChainStatusFlags.OfflineRevocation;

    /// <summary>How long the server has to greet, set up TLS and take the login.</summary>
    public TimeSpan ToGreet { get; init; } = MailTimes.ToGreet;

    // With TLS on, a server that does not offer it gets nothing.
    private SecureSocketOptions Security => !settings.Tls ? SecureSocketOptions.None
        : settings.TlsOnConnect ?? settings.Port == TlsOnConnectPort ? SecureSocketOptions.SslOnConnect
        : SecureSocketOptions.StartTls;

    /// <summary>Null once the server has taken the mail.</summary>
    public async Task<MailFault?> SendAsync(Letter letter, string address, CancellationToken stop)
    {
        string? certificateFault = null;
        using var deadline = new CancellationTokenSource(MailTimes.ToConnect, clock);
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(stop, deadline.Token);
        using var socket = new Socket(SocketType.Stream, ProtocolType.Tcp);
        using var client = new SmtpClient
        {
            Timeout = Timeout.Infinite,
            ServerCertificateValidationCallback =
                (_, _, chain, errors) => (certificateFault = FaultOf(chain, errors)) is null,
        };
        var onTimeout = MailFault.Unreachable;
        try
        {
            await socket.ConnectAsync(settings.Host!, settings.Port, limit.Token);

            onTimeout = MailFault.NoGreeting;
            deadline.CancelAfter(ToGreet);
            client.LocalDomain = OwnName(((IPEndPoint)socket.LocalEndPoint!).Address);
            await client.ConnectAsync(socket, settings.Host!, settings.Port, Security, limit.Token);
            if (settings.User is { } user)
            {
                await client.AuthenticateAsync(user, settings.Password ?? "", limit.Token);
            }

            var to = new MailboxAddress("", address);
            var format = FormatOptions.Default.Clone();
            format.International = !System.Text.Ascii.IsValid(to.LocalPart);
            if (format.International && !client.Capabilities.HasFlag(SmtpCapabilities.UTF8))
            {
                return MailFault.NoInternationalAddresses;
            }

            onTimeout = MailFault.NoAnswer;
            deadline.CancelAfter(MailTimes.ToAccept);
            using var message = Compose(letter, to);
            await client.SendAsync(format, message, limit.Token);
        }
        catch (Exception failure) when (!stop.IsCancellationRequested)
        {
            return deadline.IsCancellationRequested ? onTimeout
                : certificateFault is not null ? MailFault.OfCertificate(certificateFault)
                : MailFault.Of(failure, address);
        }

        deadline.CancelAfter(MailTimes.ToConnect);
        await client.DisconnectAsync(quit: true, limit.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return null;
    }

    private static string? FaultOf(X509Chain? chain, SslPolicyErrors errors)
    {
        var statuses = (chain?.ChainStatus ?? [])
            .Aggregate(X509ChainStatusFlags.NoError, (all, each) => all | each.Status) & ~NoRevocationList;
        return errors.HasFlag(SslPolicyErrors.RemoteCertificateNotAvailable) ? "it showed none"
            : errors.HasFlag(SslPolicyErrors.RemoteCertificateNameMismatch) ? "it is for another name than Mail:Host"
            : statuses.HasFlag(X509ChainStatusFlags.Revoked) ? "it has been revoked"
            : statuses.HasFlag(X509ChainStatusFlags.NotTimeValid) ? "it is out of date"
            : statuses != X509ChainStatusFlags.NoError ? $"this machine does not trust its issuer ({statuses})"
            : null;
    }

    // RFC 5321 asks for a full domain name, or else the address.
    private string OwnName(IPAddress local) => settings.LocalDomain
        ?? (site.Value.PublicUrl is { } url
            && new Uri(url) is { HostNameType: UriHostNameType.Dns, IdnHost: var host }
            && host.Contains('.', StringComparison.Ordinal)
                ? host
                : $"{(local.IsIPv4MappedToIPv6 ? local.MapToIPv4() : local)}");

    private MimeMessage Compose(Letter letter, MailboxAddress to)
    {
        var from = MailboxAddress.Parse(settings.From!);
        var message = new MimeMessage
        {
            From = { from },
            To = { to },
            Subject = letter.Subject,
            Body = new TextPart("plain") { Text = letter.Body },
            MessageId = MimeKit.Utils.MimeUtils.GenerateMessageId(from.Domain),
        };
        message.Headers.Add("Auto-Submitted", "auto-generated");
        if (letter.Unsubscribe is { } link)
        {
            message.Headers.Add(HeaderId.ListUnsubscribe, $"<{link}>");
            message.Headers.Add(HeaderId.ListUnsubscribePost, "List-Unsubscribe=One-Click");
        }

        return message;
    }
}
