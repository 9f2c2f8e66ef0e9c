using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace Tests.Fixtures;

/// <summary>A process that we started. It is waited on by what it prints, and ended by its own id.</summary>
internal sealed class Child : IDisposable
{
    private static readonly TimeSpan Deadline = TimeSpan.FromMinutes(3);

    private readonly ConcurrentQueue<string> lines = [];
    private readonly TaskCompletionSource<string> ready = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public Child(
        string program,
        IEnumerable<string> arguments,
        string readyWhen = null,
        params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Path.GetTempPath(),
        };
        Array.ForEach(environment, variable => start.Environment[variable.Name] = variable.Value);
        void Heard(object sender, DataReceivedEventArgs printed)
        {
            lines.Enqueue(printed.Data);
            if (readyWhen is not null && printed.Data?.Contains(readyWhen, StringComparison.Ordinal) is true)
            {
                ready.TrySetResult(printed.Data);
            }
        }

        Process = Process.Start(start);
        Process.OutputDataReceived += Heard;
        Process.ErrorDataReceived += Heard;
        Process.BeginOutputReadLine();
        Process.BeginErrorReadLine();
    }

    public Process Process { get; }

    public string Output => string.Join('\n', lines);

    public static async Task<string> RunAsync(string program, params string[] arguments)
    {
        using var child = new Child(program, arguments);
        return await child.ExitAsync() == 0
            ? child.Output
            : throw new InvalidOperationException($"{program} failed:\n{child.Output}");
    }

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    /// <summary>The line that said it is ready.</summary>
    public async Task<string> ReadyAsync() => await Task.WhenAny(ready.Task, Process.WaitForExitAsync()).WaitAsync(Deadline) == ready.Task
        ? await ready.Task
        : throw new InvalidOperationException($"It ended before it was ready:\n{Output}");

    /// <summary>For a program that prints nothing when it is ready.</summary>
    public static async Task ListeningAsync(int port)
    {
        using var limit = new CancellationTokenSource(Deadline);
        using var timer = new PeriodicTimer(TimeSpan.FromMilliseconds(20));
        while (!IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Any(listener => listener.Port == port))
        {
            await timer.WaitForNextTickAsync(limit.Token);
        }
    }

    public async Task<int> ExitAsync()
    {
        await Process.WaitForExitAsync().WaitAsync(Deadline);
        return Process.ExitCode;
    }

    /// <summary>Ends it as kill -9 does.</summary>
    public void Kill()
    {
        Process.Kill();
        Process.WaitForExit();
    }

    public void Dispose()
    {
        Process.Kill(entireProcessTree: true);
        Process.WaitForExit();
        Process.Dispose();
    }
}
