using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.Json;
using NegotiationApp.Importer.Items;

namespace NegotiationApp.Importer.Workers;

/// <summary>One running worker, as the server holds it. Disposing of it kills it.</summary>
internal sealed class WorkerProcess : IDisposable
{
    private static readonly string[] Inherited = ["PATH", "SystemRoot", "TMP", "TEMP", "TMPDIR", "LANG"];

    private readonly Process process;

    public WorkerProcess(WorkerLimits limits)
    {
        var start = StartOf(limits.Program);
        (start.RedirectStandardInput, start.RedirectStandardOutput, start.RedirectStandardError) = (true, true, true);
        start.StandardOutputEncoding = Encoding.UTF8;

        // It needs none of the server's settings, which hold passwords.
        foreach (var name in start.Environment.Keys.Where(name => !IsInherited(name)).ToList())
        {
            start.Environment.Remove(name);
        }

        start.Environment["DOTNET_GCHeapHardLimit"] = $"{limits.Memory:X}";
        start.Environment["DOTNET_EnableDiagnostics"] = "0";
        process = Process.Start(start)!;

        // What it says as it crashes may quote the file, so that goes nowhere.
        process.BeginErrorReadLine();
    }

    public bool IsRunning => !process.HasExited;

    /// <summary>Null if it died.</summary>
    public async Task<Result<ImportedList>?> ReadAsync(Job job, CancellationToken stop)
    {
        using var killing = stop.Register(process.Kill);
        try
        {
            await process.StandardInput.WriteLineAsync(JsonSerializer.Serialize(job));
            var reply = await process.StandardOutput.ReadLineAsync(CancellationToken.None);
            return reply is null ? default(Result<ImportedList>?) : JsonSerializer.Deserialize<Reading>(reply)!.ToResult();
        }
        catch (Exception cutOff) when (cutOff is IOException or JsonException)
        {
            return null;
        }
    }

    public void Dispose()
    {
        process.Kill();
        process.Dispose();
    }

    private static bool IsInherited(string name) =>
        Inherited.Contains(name, StringComparer.OrdinalIgnoreCase) || name.StartsWith("DOTNET_ROOT", StringComparison.Ordinal)
        || name.StartsWith("DOTNET_SYSTEM_", StringComparison.Ordinal);

    // The runtime that runs this process lies three folders below its host. A self-contained build is its own.
    private static ProcessStartInfo StartOf(string program)
    {
        var name = OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet";
        var host = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", name));
        return File.Exists(host) ? new(host, [program, Worker.Verb]) : new(Environment.ProcessPath!, [Worker.Verb]);
    }
}
