using System.Net;
using System.Net.Sockets;
using System.Threading.Channels;

namespace Browser.Tests.Support;

/// <summary>
/// A relay on loopback that holds every byte back, half the round trip each way, and keeps their order.
/// </summary>
internal sealed class SlowLine : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly CancellationTokenSource closed = new();
    private readonly int serverPort;
    private readonly TimeSpan oneWay;

    public SlowLine(Uri server, TimeSpan roundTrip)
    {
        (serverPort, oneWay) = (server.Port, roundTrip / 2);
        listener.Start();
        Address = new Uri($"http://{listener.LocalEndpoint}/");
        _ = AcceptAsync(closed.Token);
    }

    public Uri Address { get; }

    public void Dispose()
    {
        closed.Cancel();
        closed.Dispose();
        listener.Dispose();
    }

    private async Task AcceptAsync(CancellationToken stop)
    {
        while (true)
        {
            _ = RelayAsync(await listener.AcceptTcpClientAsync(stop), stop);
        }
    }

    private async Task RelayAsync(TcpClient browser, CancellationToken stop)
    {
        using var near = browser;
        using var far = new TcpClient { NoDelay = true };
        near.NoDelay = true;
        await far.ConnectAsync(IPAddress.Loopback, serverPort, stop);
        await Task.WhenAny(
            CarryAsync(near.GetStream(), far.GetStream(), stop), CarryAsync(far.GetStream(), near.GetStream(), stop));
    }

    private async Task CarryAsync(Stream from, Stream to, CancellationToken stop)
    {
        var onTheWay = Channel.CreateUnbounded<(Task Due, byte[] Bytes)>();
        _ = ReadAsync().ContinueWith(_ => onTheWay.Writer.Complete(), TaskScheduler.Default);
        await foreach (var (due, bytes) in onTheWay.Reader.ReadAllAsync(stop))
        {
            await due;
            await to.WriteAsync(bytes, stop);
        }

        async Task ReadAsync()
        {
            var buffer = new byte[65_536];
            while (await from.ReadAsync(buffer, stop) is > 0 and var count)
            {
                onTheWay.Writer.TryWrite((Task.Delay(oneWay, stop), buffer[..count]));
            }
        }
    }
}
