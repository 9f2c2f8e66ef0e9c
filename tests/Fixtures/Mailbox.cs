using System.Buffers;
using System.Text.RegularExpressions;
using System.Threading.Channels;
using MimeKit;
using SmtpServer;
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

    public Mailbox()
    {
        var options = new SmtpServerOptionsBuilder()
            .ServerName("localhost")
            .Endpoint(endpoint => endpoint.Endpoint(new(System.Net.IPAddress.Loopback, port)))
            .Build();
        var services = new SmtpServer.ComponentModel.ServiceProvider();
        services.Add(this);
        _ = new SmtpServer.SmtpServer(options, services).StartAsync(stop.Token);
    }

    /// <summary>Makes it turn every mail away for now, quoting the address as real servers do.</summary>
    public bool IsFull { get; set; }

    public (string, string)[] Settings =>
        [("Mail:Host", "127.0.0.1"), ("Mail:Port", $"{port}"), ("Mail:From", "undercut@example.org"), ("Mail:Tls", "false")];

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
