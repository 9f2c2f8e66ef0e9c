using System.Reflection;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text.Json.Nodes;

namespace Browser.Tests;

public sealed class InstalledToolTests(Chromium chromium) : Journey(chromium)
{
    private Uri proxy;

    protected override Uri Address => proxy;

    [Fact]
    public async Task The_packed_tool_runs_the_main_job_behind_the_shipped_nginx_configuration()
    {
        var nginx = Needs.Program("nginx", "/usr/sbin");
        using var folder = new TempFolder();
        var built = typeof(Program).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>().Configuration;
        await Child.RunAsync(
            "dotnet",
            "pack",
            Needs.RepoFile("src/NegotiationApp.Web"),
            "--no-build",
            "--disable-build-servers",
            "-c",
            built,
            "-o",
            folder["feed"]);
        await Child.RunAsync(
            "dotnet", "tool", "install", "NegotiationApp", "--source", folder["feed"], "--tool-path", folder["tool"]);
        var tool = folder["tool/negotiation-app"];
        Assert.Matches(@"^\d+\.\d+\.\d+", (await Child.RunAsync(tool, "--version")).Trim());
        Assert.Matches("(?s)--Storage:Directory.*verify <FILE>.*backup <FILE>", await Child.RunAsync(tool, "--help"));
        Assert.Empty(Directory.GetFiles(folder["tool"], "*.staticwebassets.runtime.json", SearchOption.AllDirectories));
        Assert.Empty(Directory.GetFiles(folder["tool"], "*WPFonts*", SearchOption.AllDirectories));
        AssertHasNotices(
            Directory.GetFiles(folder["tool"], "NegotiationApp.Web.deps.json", SearchOption.AllDirectories).Single());

        using var server = await ServerProcess.OfAsync(
            new Child(
                tool,
                [.. ServerProcess.Arguments(folder["data"])[..4], "--Proxy:Trusted", "127.0.0.1", "--Imports:Seconds", "90"],
                ServerProcess.Listening));
        proxy = new Uri($"https://127.0.0.1:{Child.FreePort()}/");
        using var front =
            new Child(
                nginx,
                ["-p", folder.Path, "-e", "stderr", "-c", Configure(folder, server.Address)],
                "start worker process");
        await front.ReadyAsync();

        Assert.InRange(await (await OpenAsync("/")).EvaluateAsync<int>(PageWeight.Script), 50_000, 200_000);
        var (mediator, ada, ben) = await SetUpAsync("Piano\nCar\nDog\nPhoto albums");
        await Person.PlayAsync(new(ada, 9, 5, 3, 2), new(ben, 2, 4, 6, 9), "Settled");
        await mediator.ShowsAsync("A fair split");
        Assert.StartsWith(proxy.AbsoluteUri, ada.Url);
        await Expect(ada.Locator(".side").First).ToHaveCSSAsync("border-radius", "16px");
        await Pages.AgreeAndSignAsync(ada, ben);
        await ada.RevealAsync("Other files");
        var pdf = await ada.RunAndWaitForDownloadAsync(() => ada.PressAsync("PDF"));
        Assert.Null(await pdf.FailureAsync());
        var record = await ada.RunAndWaitForDownloadAsync(() => ada.PressAsync("Record"));
        Assert.Contains("envyFree", await Child.RunAsync(tool, "verify", await record.PathAsync()));
        Assert.Contains("Piano", await ImportAsync(server.Address, await pdf.PathAsync()));
        await Child.RunAsync(tool, "backup", folder["copy.db"], "--Storage:Directory", folder["data"]);
    }

    // A PDF is read in a worker, which the installed tool has to be able to start.
    private static async Task<string> ImportAsync(Uri server, string file)
    {
        using var http = new HttpClient { BaseAddress = server };
        using var answer = await http.PostAsync("api/v1/imports", new ByteArrayContent(await File.ReadAllBytesAsync(file)));
        return await answer.EnsureSuccessStatusCode().Content.ReadAsStringAsync();
    }

    private static void AssertHasNotices(string dependencies)
    {
        var installed = Path.GetDirectoryName(dependencies);
        var named = File.ReadAllText(Path.Combine(installed, "THIRD-PARTY-NOTICES.txt")).Split(' ', ',', '\n');
        var shipped = JsonNode.Parse(File.ReadAllText(dependencies))["libraries"].AsObject()
            .Where(library => (string)library.Value["type"] == "package")
            .Select(library => library.Key.Split('/')[0]);

        Assert.Contains("MailKit", shipped);
        Assert.Empty(shipped.Except(named));
        Assert.True(File.Exists(Path.Combine(installed, "notices/NotoSans/OFL.txt")));
        Assert.NotEmpty(
            Directory.GetFiles(
                Path.Combine(installed, "notices/opentelemetry"), "*NOTICES*", SearchOption.AllDirectories));
    }

    /// <summary>deploy/nginx.conf, with only its addresses and its certificate changed.</summary>
    private string Configure(TempFolder folder, Uri app)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using var certificate = new CertificateRequest("CN=127.0.0.1", key, HashAlgorithmName.SHA256).CreateSelfSigned(
            DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        File.WriteAllText(folder["fullchain.pem"], certificate.ExportCertificatePem());
        File.WriteAllText(folder["privkey.pem"], key.ExportPkcs8PrivateKeyPem());
        var site = File.ReadAllText(Needs.RepoFile("deploy/nginx.conf"))
            .Replace("127.0.0.1:5080", app.Authority, StringComparison.Ordinal)
            .Replace("listen 443", $"listen {proxy.Authority}", StringComparison.Ordinal)
            .Replace("/etc/ssl/undercut", folder.Path, StringComparison.Ordinal);
        var scratch = string.Concat(
            new[] { "client_body", "proxy", "fastcgi", "uwsgi", "scgi" }.Select(kind => $"{kind}_temp_path {folder.Path}/scratch;"));
        File.WriteAllText(
            folder["nginx.conf"],
            $"daemon off; pid {folder["pid"]}; error_log stderr notice; events {{}} http {{ access_log off; {scratch}\n{site} }}");
        return folder["nginx.conf"];
    }
}
