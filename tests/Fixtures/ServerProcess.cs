namespace Tests.Fixtures;

/// <summary>The app as a real process on a loopback port.</summary>
internal sealed record ServerProcess(Child Child, Uri Address) : IDisposable
{
    public const string Listening = "Now listening on: ";

    public static string Dll => Path.Combine(AppContext.BaseDirectory, "NegotiationApp.Web.dll");

    public static string[] Arguments(string directory) =>
        ["--urls", "http://127.0.0.1:0", "--Storage:Directory", directory, "--RateLimits:Enabled", "false"];

    public static Task<ServerProcess> StartAsync(string directory, params string[] settings) =>
        OfAsync(new Child("dotnet", [Dll, .. Arguments(directory), .. settings], Listening));

    public static async Task<ServerProcess> OfAsync(Child child)
    {
        try
        {
            return new(child, new Uri((await child.ReadyAsync()).Split(Listening)[1]));
        }
        catch
        {
            child.Dispose();
            throw;
        }
    }

    public void Dispose() => Child.Dispose();
}

internal sealed class TempFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("undercut-").FullName;

    public string this[string name] => System.IO.Path.Combine(Path, name);

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
