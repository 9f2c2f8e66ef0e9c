using System.Collections.Concurrent;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;

namespace Web.Tests.Support;

/// <summary>
/// An SMTP server on loopback that says what the test tells it to, as <see cref="Mailbox"/> will not.
/// </summary>
internal sealed class ScriptedSmtp : IDisposable
{
    /// <summary>Stands for the end of a mail's text, among the commands.</summary>
    public const string EndOfText = ".";

    private readonly TcpListener listener = new(IPAddress.Loopback, 0);

    public ScriptedSmtp()
    {
        listener.Start();
        _ = ServeAsync();
    }

    /// <summary>With one, it speaks TLS from the start.</summary>
    public X509Certificate2 Certificate { get; init; }

    /// <summary>The reply to a command, or null for the usual one.</summary>
    public Func<string, Task<string>> Script { get; set; } = _ => Task.FromResult<string>(null);

    public ConcurrentQueue<string> Heard { get; } = [];

    public int Port => ((IPEndPoint)listener.LocalEndpoint).Port;

    public (string Name, string Value)[] Settings =>
        [("Mail:Host", "127.0.0.1"), ("Mail:Port", $"{Port}"), ("Mail:From", "undercut@example.org"), ("Mail:Tls", $"{Certificate is not null}")];

    public void Answer(string command, string reply) =>
        Script = line => Task.FromResult(line.StartsWith(command, StringComparison.Ordinal) ? reply : null);

    public void Dispose() => listener.Dispose();

    private async Task ServeAsync()
    {
        while (true)
        {
            _ = TalkAsync(await listener.AcceptTcpClientAsync());
        }
    }

    private async Task TalkAsync(TcpClient client)
    {
        await using Stream stream = Certificate is null ? client.GetStream() : new SslStream(client.GetStream());
        using var owned = client;
        await ((stream as SslStream)?.AuthenticateAsServerAsync(Certificate) ?? Task.CompletedTask);
        using var reader = new StreamReader(stream);
        await using var writer = new StreamWriter(stream) { AutoFlush = true, NewLine = "\r\n" };
        await writer.WriteLineAsync("220 mail.example.org");
        for (var inText = false; await reader.ReadLineAsync() is { } line;)
        {
            Heard.Enqueue(line);
            if (!inText || line == EndOfText)
            {
                inText = line == "DATA";
                await writer.WriteLineAsync(
                    await Script(line) ?? (inText ? "354 Go on" : line == "QUIT" ? "221 Bye" : "250 OK"));
            }
        }
    }
}
