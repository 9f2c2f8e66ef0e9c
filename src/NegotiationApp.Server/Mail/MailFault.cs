using System.Net.Sockets;
using System.Text.RegularExpressions;
using MailKit;
using MailKit.Net.Smtp;
using MailKit.Security;

namespace NegotiationApp.Server.Mail;

/// <summary>Why a mail did not go. <paramref name="Cause"/> is in our own words, so it can be logged.</summary>
/// <param name="IsFinal">Trying again would not help, even after the operator has mended the settings.</param>
internal sealed partial record MailFault(string Cause, bool IsFinal = false)
{
    public static readonly MailFault Unreachable = new("The server cannot be reached. Check Mail:Host and Mail:Port.");

    public static readonly MailFault NoGreeting =
        new("The server took the connection, but did not greet. If it wants TLS from the start, set Mail:TlsOnConnect to true.");

    public static readonly MailFault NoAnswer = new("The server did not say in time whether it took the mail.");

    public static readonly MailFault NoInternationalAddresses =
        new("The server lacks SMTPUTF8, which this address needs.", IsFinal: true);

    /// <summary>The server's own words. They often quote the address, so they are never logged.</summary>
    public string? Reply { get; private init; }

    public static MailFault OfCertificate(string fault) => new($"The server's certificate was refused: {fault}.");

    public static MailFault Of(Exception failure, string address) => failure switch
    {
        SmtpCommandException refusal => OfRefusal(refusal, address) with { Reply = refusal.Message },
        SocketException => Unreachable,
        SslHandshakeException => new("TLS could not be set up. Check Mail:Port and Mail:TlsOnConnect."),
        AuthenticationException => new("The server refused Mail:User and Mail:Password.") { Reply = failure.Message },
        ServiceNotAuthenticatedException =>
            new("The server wants a login, or TLS. Check Mail:User, Mail:Password and Mail:Tls.") { Reply = failure.Message },
        NotSupportedException when failure.Message.Contains("STARTTLS", StringComparison.Ordinal) =>
            new("The server does not offer TLS. Check Mail:Port, or set Mail:Tls to false on a network that you trust."),
        NotSupportedException => new("The server offers no login here. Check Mail:User and Mail:Tls."),
        _ => new($"The exchange broke off ({failure.GetType().Name}). Check Mail:Port and Mail:TlsOnConnect."),
    };

    private static MailFault OfRefusal(SmtpCommandException refusal, string address)
    {
        var status = (int)refusal.StatusCode;
        var reply = refusal.Message.Replace(address, "", StringComparison.OrdinalIgnoreCase);
        return refusal.ErrorCode switch
        {
            _ when status < 500 => new($"The server put it off ({status})."),
            SmtpErrorCode.SenderNotAccepted => new($"The server refused Mail:From, or this machine ({status})."),
            SmtpErrorCode.RecipientNotAccepted when BlamesUs().IsMatch(reply) && !NoSuchMailbox().IsMatch(reply) =>
                new($"The server will not relay for us ({status}). Check Mail:User, Mail:From and Mail:LocalDomain."),
            SmtpErrorCode.RecipientNotAccepted => new($"The server refused the address ({status}).", IsFinal: true),
            SmtpErrorCode.MessageNotAccepted =>
                new($"The server read the mail and refused it ({status}).", IsFinal: true),
            _ => new($"The server refused to talk to us ({status}). Check Mail:LocalDomain and Mail:User."),
        };
    }

    // Many servers keep every objection until the recipient is named. RFC 3463: 5.7.x is policy, 5.1.7 and 5.1.8 the
    // sender.
    [GeneratedRegex(@"\b5\.(7\.\d|1\.[78]\b)|relay|rcpthosts|authenticat|helo|ehlo|sender", RegexOptions.IgnoreCase)]
    private static partial Regex BlamesUs();

    [GeneratedRegex(@"\b5\.1\.(1|10)\b")]
    private static partial Regex NoSuchMailbox();
}
