using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text.RegularExpressions;
using Microsoft.Extensions.Options;
using Microsoft.Extensions.Time.Testing;
using NegotiationApp.Server.CommandLine;
using NegotiationApp.Server.Mail;
using NegotiationApp.Server.Settings;

namespace Web.Tests.Hosting;

public sealed class SmtpTests : IDisposable
{
    private const string Ada = "ada@example.org";

    private readonly ScriptedSmtp smtp = new();
    private readonly FakeTimeProvider clock = new();

    public void Dispose() => smtp.Dispose();

    [Theory]
    [InlineData("--PublicUrl=https://cases.example.net", "EHLO cases.example.net")]
    [InlineData("--PublicUrl=http://laptop:5080", "EHLO [127.0.0.1]")]
    [InlineData("--Mail:LocalDomain=out.example.net", "EHLO out.example.net")]
    public async Task The_greeting_gives_a_full_name_or_an_address(string setting, string greeting)
    {
        Assert.Equal(0, (await TestMailAsync(Ada, setting)).Exit);
        Assert.Equal(greeting, smtp.Heard.First());
    }

    [Theory]
    [InlineData("RCPT", "554 5.7.1 <ada@example.org>: Relay access denied", false, "will not relay")]
    [InlineData("RCPT", "550 relay not permitted", false, "will not relay")]
    [InlineData("RCPT", "504 5.5.2 <box>: Helo command rejected: need fully-qualified hostname", false, "will not relay")]
    [InlineData("RCPT", "530 5.7.0 Authentication required", false, "wants a login")]
    [InlineData("RCPT", "550 5.1.1 <ada@example.org>: User unknown in relay recipient table", true, "refused the address")]
    [InlineData("RCPT", "550 No such user", true, "refused the address")]
    [InlineData("RCPT", "450 4.2.0 Greylisted", false, "put it off")]
    [InlineData("MAIL", "553 5.7.1 Not yours", false, "Mail:From")]
    [InlineData(ScriptedSmtp.EndOfText, "554 5.7.1 Spam", true, "read the mail and refused")]
    [InlineData(ScriptedSmtp.EndOfText, "451 4.3.0 Try later", false, "put it off")]
    public async Task A_refusal_is_final_only_if_no_setting_could_mend_it(
        string command, string reply, bool isFinal, string cause)
    {
        smtp.Answer(command, reply);

        var fault = await SendAsync(Ada);
        var (exit, said) = await TestMailAsync(Ada);

        Assert.Equal((isFinal, 1), (fault.IsFinal, exit));
        Assert.Contains(cause, fault.Cause);
        Assert.DoesNotContain(Ada, fault.Cause);
        Assert.All([cause, reply[4..]], part => Assert.Contains(part, said));
    }

    [Theory]
    [InlineData(10, true)]
    [InlineData(16, false)]
    public async Task A_slow_server_has_the_time_that_the_standard_gives_it(int minutes, bool isSent)
    {
        smtp.Script = line =>
        {
            clock.Advance(TimeSpan.FromMinutes(line == ScriptedSmtp.EndOfText ? minutes : 0));
            return isSent || line != ScriptedSmtp.EndOfText
                ? Task.FromResult<string>(null)
                : new TaskCompletionSource<string>().Task;
        };

        Assert.Equal(isSent ? null : MailFault.NoAnswer, await SendAsync(Ada));
    }

    [Fact]
    public async Task A_repeat_of_a_mail_that_may_have_arrived_has_the_same_link()
    {
        var date = new Clock();
        await using var server = new TestServer(services => services.AddSingleton<TimeProvider>(date), smtp.Settings);
        var postman = server.Services.GetRequiredService<Postman>();
        smtp.Answer(ScriptedSmtp.EndOfText, "451 4.4.2 Timed out");
        await (await Session.StartAsync(server.Address))[First].PutAsync("session/email", new { address = Ada });
        await postman.RoundAsync(default);

        smtp.Answer(ScriptedSmtp.EndOfText, null);
        date.Now += TimeSpan.FromMinutes(1);
        await postman.RoundAsync(default);

        var secrets = Regex.Matches(string.Join('\n', smtp.Heard), @"confirm#(\S+)")
            .Select(link => link.Groups[1].Value)
            .ToList();
        Assert.Equal([secrets[0], secrets[0]], secrets);
        (await new Client(server.Address).PostAsync("confirmations", new { secret = secrets[0] }))
            .Expect(HttpStatusCode.OK);
    }

    [Theory]
    [InlineData("a&b@example.org", "a&b@example.org")]
    [InlineData("o'neil=x/y@example.org", "o'neil=x/y@example.org")]
    [InlineData("ada@bücher.example", "ada@xn--bcher-kva.example")]
    [InlineData("jürgen@example.org", "jürgen@example.org")]
    [InlineData("संपर्क@डाटामेल.भारत", "संपर्क@डाटामेल.भारत")]
    public async Task Any_lawful_address_is_sent_to(string address, string sentAs)
    {
        smtp.Answer("EHLO", "250-mail.example.org\r\n250-8BITMIME\r\n250 SMTPUTF8");

        Assert.Equal(0, (await TestMailAsync(address)).Exit);
        Assert.Contains(smtp.Heard, line => line == $"RCPT TO:<{sentAs}>" || line == $"RCPT TO:<{address}>");
    }

    [Fact]
    public async Task What_cannot_be_sent_is_said_plainly()
    {
        Assert.Equal(MailFault.NoInternationalAddresses, await SendAsync("jürgen@example.org"));
        Assert.Contains("cannot be reached", (await TestMailAsync(Ada, $"--Mail:Port={Child.FreePort()}")).Said);
        Assert.Contains("does not offer TLS", (await TestMailAsync(Ada, "--Mail:Tls=true")).Said);
        Assert.Contains("offers no login", (await TestMailAsync(Ada, "--Mail:User=ada")).Said);
        Assert.Equal((2, "No mail was sent. Mail:Host is not set."), await TestMailAsync(Ada, "--Mail:Host= "));
    }

    [Theory]
    [InlineData(true, "127.0.0.1", "The server took a mail")]
    [InlineData(false, "127.0.0.1", "does not trust its issuer")]
    [InlineData(true, "127.0.0.2", "another name")]
    public async Task A_private_authority_needs_trust_but_no_revocation_list(
        bool isTrusted, string certified, string said)
    {
        using var folder = new TempFolder();
        using var authority = Authority();
        using var certificate = Issue(authority, certified);
        using var secure = new ScriptedSmtp { Certificate = certificate };
        await File.WriteAllTextAsync(folder["ca.pem"], isTrusted ? authority.ExportCertificatePem() : "");

        using var verb = new Child(
            "dotnet",
            [ServerProcess.Dll, .. Arguments(secure, Ada, ["--Mail:TlsOnConnect=true"])],
            environment: ("SSL_CERT_FILE", folder["ca.pem"]));
        await verb.ExitAsync();

        Assert.Contains(said, verb.Output);
    }

    [Theory]
    [InlineData("right", "The server took a mail")]
    [InlineData("wrong", "refused Mail:User and Mail:Password")]
    public async Task The_login_goes_only_after_STARTTLS(string password, string said)
    {
        using var folder = new TempFolder();
        using var authority = Authority();
        using var certificate = Issue(authority, "127.0.0.1");
        await File.WriteAllTextAsync(folder["ca.pem"], authority.ExportCertificatePem());
        var mailbox = new Mailbox(certificate, ("undercut", "right"));
        var settings = mailbox.Settings
            .Concat([("Mail:User", "undercut"), ("Mail:Password", password)])
            .Select(each => $"--{each.Item1}={each.Item2}");

        using var verb = new Child(
            "dotnet", [ServerProcess.Dll, TestMailCommand.Verb, Ada, .. settings], environment: ("SSL_CERT_FILE", folder["ca.pem"]));
        await verb.ExitAsync();
        mailbox.Close();

        Assert.Contains(said, verb.Output);
        Assert.Equal(password is "right" ? 1 : 0, mailbox.TakeAll().Count);
    }

    [Fact]
    public async Task An_address_that_the_server_refused_is_not_said_to_have_a_link_coming()
    {
        await using var server = new TestServer(null, smtp.Settings);
        var session = await Session.StartAsync(server.Address);
        var (deskMail, request) = (server.Services.GetRequiredService<IDeskMail>(), new MailRequest(Ada));
        var desk = (await server.Services.GetRequiredService<IDesks>().CreateAsync(new() { Network = "here" })).Value;
        await using var screens = new Screens(server);
        smtp.Answer("RCPT", "550 5.1.1 No such user");

        await session[First].PutAsync("session/email", request);
        await deskMail.ChooseAsync(desk, request);
        await server.Services.GetRequiredService<Postman>().RoundAsync(default);

        Assert.Contains("could not be delivered", screens.Open<NegotiationApp.Web.Mail.MailChooser>(session[First], "[role=status]").Text());
        Assert.True((await deskMail.ChoiceAsync(desk)).Value.Undeliverable);
    }

    private static X509Certificate2 Authority()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=Practice CA", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-2), DateTimeOffset.UtcNow.AddDays(2));
    }

    private static X509Certificate2 Issue(X509Certificate2 authority, string address)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=Mail", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Parse(address));
        request.CertificateExtensions.Add(names.Build());
        using var issued =
            request.Create(authority, DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1), [1]);
        return issued.CopyWithPrivateKey(key);
    }

    private static string[] Arguments(ScriptedSmtp server, string address, string[] settings) =>
    [
        TestMailCommand.Verb,
        address,
        .. settings.Concat(server.Settings.Select(each => $"--{each.Name}={each.Value}"))
        .DistinctBy(each => each.Split('=')[0]),
    ];

    private async Task<(int Exit, string Said)> TestMailAsync(string address, params string[] settings)
    {
        using var output = new StringWriter();
        return (await Commands.RunAsync(Arguments(smtp, address, settings), output), output.ToString().Trim());
    }

    private Task<MailFault> SendAsync(string address)
    {
        var settings =
            new MailOptions { Host = "127.0.0.1", Port = smtp.Port, From = "undercut@example.org", Tls = false };
        return new Smtp(settings, Options.Create(new SiteOptions()), clock)
            .SendAsync(new Letter("Subject", "Text"), address, default);
    }
}
