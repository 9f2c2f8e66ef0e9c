using System.Buffers;
using System.Security.Cryptography.X509Certificates;
using System.Text.RegularExpressions;
using System.Threading.Channels;
using MimeKit;
using SmtpServer;
using SmtpServer.Authentication;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace Tests.Fixtures;

/// <summary>A real SMTP server, in this process and on loopback.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "See Close.")]
internal sealed class Mailbox : MessageStore
{
    private readonly Channel<MimeMessage> arrived = Channel.CreateUnbounded<MimeMessage>();
    private readonly CancellationTokenSource stop = new();
    private readonly int port = Child.FreePort();
    private readonly bool hasTls;

    /// <param name="certificate">With one, it takes mail only after STARTTLS and this login.</param>
    public Mailbox(X509Certificate2 certificate = null, (string User, string Password) login = default)
    {
        hasTls = certificate is not null;
        var options = new SmtpServerOptionsBuilder()
            .ServerName("localhost")
            .Endpoint(endpoint => (hasTls ? endpoint.Certificate(certificate).AuthenticationRequired() : endpoint)
                .Endpoint(new(System.Net.IPAddress.Loopback, port)))
            .Build();
        var services = new SmtpServer.ComponentModel.ServiceProvider();
        services.Add(this);
        if (hasTls)
        {
            services.Add((IUserAuthenticator)new DelegatingUserAuthenticator((user, password) => (user, password) == login));
        }

        _ = new SmtpServer.SmtpServer(options, services).StartAsync(stop.Token);
    }

    /// <summary>Makes it turn every mail away for now, quoting the address as real servers do.</summary>
    public bool IsFull { get; set; }

    public (string, string)[] Settings =>
        [("Mail:Host", "127.0.0.1"), ("Mail:Port", $"{port}"), ("Mail:From", "undercut@example.org"), ("Mail:Tls", $"{hasTls}")];

    public static string LinkIn(MimeMessage mail, string page) =>
        Regex.Match(mail.TextBody, $@"http\S+/{page}\S+").Value;

    public static string SecretIn(MimeMessage mail, string page) => LinkIn(mail, page).Split('#')[1];

    public Task<MimeMessage> NextAsync() => arrived.Reader.ReadAsync().AsTask().WaitAsync(TimeSpan.FromSeconds(60));

    public List<MimeMessage> TakeAll()
    {
        var all = new List<MimeMessage>();
        while (arrived.Reader.TryRead(out var mail))
        {
            all.Add(mail);
        }

        return all;
    }

    public override async Task<SmtpResponse> SaveAsync(
        ISessionContext context, IMessageTransaction transaction, ReadOnlySequence<byte> buffer, CancellationToken cancellationToken)
    {
        var mail = await MimeMessage.LoadAsync(new MemoryStream(buffer.ToArray()), cancellationToken);
        return !IsFull && arrived.Writer.TryWrite(mail)
            ? SmtpResponse.Ok
            : new(SmtpReplyCode.InsufficientStorage, $"No room for {mail.To}");
    }

    // Not Dispose, which the library calls after each mail.
    public void Close()
    {
        stop.Cancel();
        stop.Dispose();
    }
}
