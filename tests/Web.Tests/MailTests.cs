using MimeKit;
using NegotiationApp.Server.Live;
using NegotiationApp.Server.Mail;
using NegotiationApp.Server.Sessions;

namespace Web.Tests;

public sealed class MailTests : IAsyncDisposable
{
    private const string Ada = "ada.marsh@example.org";
    private static readonly TimeSpan Delay = TimeSpan.FromMinutes(10);

    private readonly Mailbox mailbox = new();
    private readonly Clock clock = new();
    private readonly TestServer server;

    public MailTests() => server = Start(("Retention:Days", "100"));

    private Client Anyone => new(server.Address);

    public async ValueTask DisposeAsync()
    {
        await server.DisposeAsync();
        mailbox.Close();
    }

    [Fact]
    public async Task A_turn_is_told_once_after_the_delay_with_one_reminder_and_only_once_confirmed()
    {
        var session = await Session.StartAsync(server.Address);
        (await session[Second].PutAsync("session/email", new { address = "unconfirmed@example.org" }))
            .Expect(HttpStatusCode.OK);
        Assert.Single(await AfterAsync(default));
        await SubscribeAsync(session[First]);

        Assert.Empty(await AfterAsync(Delay / 2));
        var turn = Assert.Single(await AfterAsync(Delay));
        Assert.Empty(await AfterAsync(TimeSpan.FromDays(1)));
        var reminder = Assert.Single(await AfterAsync(TimeSpan.FromDays(3)));
        Assert.Empty(await AfterAsync(TimeSpan.FromDays(30)));

        Assert.Equal(
            (Ada, "Undercut: It is your turn", "Undercut: It is still your turn"),
            ($"{turn.To}", turn.Subject, reminder.Subject));
        var view = await session[First].ViewAsync();
        string[] secrets =
            [session[First].Token, (string)view["title"], (string)view["items"][0]["name"], (string)view["parties"][1]["name"] + " "];
        Assert.All(secrets, secret => Assert.DoesNotContain(secret, turn.TextBody));
    }

    [Fact]
    public async Task Nobody_is_told_while_they_are_here_or_once_they_have_acted()
    {
        var session = await Session.StartAsync(server.Address);
        await SubscribeAsync(session[First]);
        var viewer = (await server.Services.GetRequiredService<SeatService>().OpenAsync(session[First].Token)).Value;

        using (server.Services.GetRequiredService<Presence>().Enter(viewer))
        {
            Assert.Empty(await AfterAsync(Delay * 2));
        }

        Assert.Empty(await AfterAsync(Delay / 2));
        await session.AnswerAsync(First);
        Assert.Empty(await AfterAsync(Delay * 2));
        await session.AnswerAsync(Second);
        Assert.Single(await AfterAsync(Delay));
    }

    [Fact]
    public async Task Signing_the_signed_agreement_and_retention_are_told_in_each_persons_language()
    {
        var session = await Session.StartAsync(server.Address);
        await SubscribeAsync(session[First]);
        await SubscribeAsync(session.Mediator, "mediator@example.org", language: "de");
        var settled = await session.PlayAsync();

        Assert.Equal("Undercut: It is your turn", Assert.Single(await AfterAsync(Delay)).Subject);
        foreach (var party in Parties.Both)
        {
            await session[party]
                .MoveAsync(new Move { Kind = MoveKind.Sign, Name = "A Name", Revision = (int)settled["revision"] });
        }

        Assert.Equal(
            ["Undercut: Die Vereinbarung ist unterschrieben", "Undercut: The agreement is signed"],
            (await AfterAsync(TimeSpan.FromDays(80))).Select(mail => mail.Subject).Order());
        await server.Services.GetRequiredService<Janitor>().SweepAsync();
        Assert.Contains("will be deleted on", (await AfterAsync(default)).Single(mail => $"{mail.To}" == Ada).TextBody);
    }

    [Theory]
    [InlineData("link")]
    [InlineData("reissue")]
    [InlineData("deletion")]
    [InlineData("unsubscribe")]
    public async Task An_address_is_seen_by_nobody_else_and_goes_with_its_unused_links(string how)
    {
        var session = await Session.StartAsync(server.Address);
        await SubscribeAsync(session[First], recovery: true);
        (await Anyone.PostAsync("recoveries", new { address = Ada })).Expect(HttpStatusCode.OK);
        var recovery = Assert.Single(await AfterAsync(default));
        foreach (var route in new[] { "session", "session/email", "session/events", "session/record" })
        {
            Assert.DoesNotContain(
                Ada, (await session[Second].GetAsync(route)).Text + (await session.Mediator.GetAsync(route)).Text);
        }

        await (how switch
        {
            "link" => session[First].PostAsync("session/link"),
            "reissue" => session.Mediator.PostAsync("session/invitations", new { party = 0 }),
            "unsubscribe" =>
                Anyone.PostAsync(
                    recovery.Headers[HeaderId.ListUnsubscribe].Trim('<', '>'),
                    new FormUrlEncodedContent([new("List-Unsubscribe", "One-Click")])),
            _ => (Task)Task.WhenAll(
                session.Seats.Select(seat => seat.TryAsync(new Move { Kind = MoveKind.Delete, Agree = true }))),
        });

        (await Anyone.PostAsync("recovered-seats", new { secret = Mailbox.SecretIn(recovery, "recover") })).Expect(
            HttpStatusCode.Unauthorized);
        Assert.Empty(await AfterAsync(Delay * 2));
        Assert.DoesNotContain(Ada, await StoredStories.ScrubbedTextAsync(server) + string.Concat(server.Log));
    }

    [Fact]
    public async Task Mail_recovers_a_seat_only_if_that_was_chosen_once_and_for_an_hour()
    {
        var session = await Session.StartAsync(server.Address);
        await session.AnswerAsync(First);
        await SubscribeAsync(session.Mediator);
        await SubscribeAsync(session[First], recovery: true);
        async Task<object> AskAsync()
        {
            (await Anyone.PostAsync("recoveries", new { address = Ada.ToUpperInvariant() })).Expect(HttpStatusCode.OK);
            return new { secret = Mailbox.SecretIn(Assert.Single(await AfterAsync(default)), "recover") };
        }

        var stale = await AskAsync();
        clock.Now += TimeSpan.FromMinutes(61);
        (await Anyone.PostAsync("recovered-seats", stale)).Expect(HttpStatusCode.Unauthorized);
        var fresh = await AskAsync();
        var token = (string)(await Anyone.PostAsync("recovered-seats", fresh)).Expect(HttpStatusCode.Created)["token"];

        Assert.Equal(0, (int)(await new Client(server.Address, token).ViewAsync())["you"]);
        (await Anyone.PostAsync("recovered-seats", fresh)).Expect(HttpStatusCode.Unauthorized);
        (await session[First].GetAsync("session")).Expect(HttpStatusCode.Unauthorized);
    }

    [Fact]
    public async Task Confirmations_are_limited_by_seat_and_by_address_and_typed_text_reaches_no_header()
    {
        var (one, two) = (await Session.StartAsync(server.Address), await Session.StartAsync(server.Address));
        async Task<HttpStatusCode> AskAsync(Client who, string address) =>
            (await who.PutAsync("session/email", new { address })).Status;

        foreach (var bad in new[]
        {
            "a@example.org\r\nBcc: b@example.org",
            "a@example.org, b@example.org",
            "Eve <a@example.org>",
            "ada",
            "",
            null,
        })
        {
            Assert.Equal(HttpStatusCode.BadRequest, await AskAsync(one[First], bad));
        }

        for (var count = 0; count < Subscriptions.MostADayForAnAddress; count++)
        {
            Assert.Equal(HttpStatusCode.OK, await AskAsync(one.Seats[(Party)(count % 2)], $"ada+{count}@example.org"));
        }

        Assert.Equal(HttpStatusCode.TooManyRequests, await AskAsync(one[First], "other@example.org"));
        Assert.Equal(HttpStatusCode.TooManyRequests, await AskAsync(two[First], "a.da@example.org"));
        clock.Now += TimeSpan.FromHours(25);
        Assert.Equal(HttpStatusCode.OK, await AskAsync(one[First], "ada@example.org"));
    }

    [Fact]
    public async Task A_failing_mail_server_fails_no_move_and_is_tried_again_later_after_a_restart_too()
    {
        var session = await Session.StartAsync(server.Address);
        await SubscribeAsync(session[First]);
        mailbox.IsFull = true;
        await AfterAsync(Delay);
        await AfterAsync(TimeSpan.FromSeconds(1));
        await session.AnswerAsync(Second);

        await server.StopAsync();
        mailbox.IsFull = false;
        server.Start();

        Assert.Empty(await AfterAsync(TimeSpan.FromSeconds(1)));
        Assert.Single(await AfterAsync(TimeSpan.FromSeconds(1)));
        Assert.Equal(2, server.Log.Count(line => line.Contains("could not be sent", StringComparison.Ordinal)));
        Assert.DoesNotContain(Ada, string.Concat(server.Log));
    }

    [Fact]
    public async Task Of_several_nodes_only_one_sends_each_mail()
    {
        await using var postgres = new Postgres();
        var shared = ("ConnectionStrings:Postgres", await postgres.NewDatabaseAsync());
        await using var one = Start(shared);
        await using var two = Start(shared);
        for (var count = 0; count < 6; count++)
        {
            await (await Session.StartAsync(one.Address))[First]
                .PutAsync("session/email", new { address = $"ada{count}@example.org" });
        }

        await Task.WhenAll(
            new[] { one, two }.Select(node => node.Services.GetRequiredService<Postman>().RoundAsync(default)));

        var mails = mailbox.TakeAll();
        Assert.Equal((6, 6), (mails.Count, mails.DistinctBy(mail => $"{mail.To}").Count()));
        await new Client(two.Address)
            .PostAsync("confirmations", new { secret = Mailbox.SecretIn(mails[0], "confirm") });
        clock.Now += Delay;
        await Task.WhenAll(
            new[] { one, two }.Select(node => node.Services.GetRequiredService<Postman>().RoundAsync(default)));
        Assert.Single(mailbox.TakeAll());
    }

    [Fact]
    public async Task With_no_mail_server_nothing_about_mail_shows()
    {
        await using var plain = new TestServer();
        await using var screens = new Screens(plain);
        var session = await Session.StartAsync(plain.Address);

        var seen = await Screens.ReadMenuAsync(screens.Open(session[First])) + screens.Open(session.Mediator).Markup;

        Assert.DoesNotContain("mail", seen, StringComparison.OrdinalIgnoreCase);
        Assert.Equal(
            "noMail",
            (string)(await session[First].PutAsync("session/email", new { address = Ada }))
                .Expect(HttpStatusCode.Conflict)["code"]);
    }

    [Fact]
    public async Task Reminders_follow_a_due_date_in_place_of_the_usual_one()
    {
        var session = await Session.StartAsync(server.Address);
        await SubscribeAsync(session[First]);
        var today = DateOnly.FromDateTime(clock.Now.UtcDateTime);
        await session.Mediator.MoveAsync(new Move { Kind = MoveKind.SetDueDate, Due = today.AddDays(3) });
        await session.Mediator.MoveAsync(new Move { Kind = MoveKind.SetDueDate, Due = today.AddDays(10) });
        Assert.Single(await AfterAsync(Delay * 2));

        Assert.Empty(await AfterAsync(TimeSpan.FromDays(8)));
        Assert.Contains("Nothing is decided", Assert.Single(await AfterAsync(TimeSpan.FromDays(2))).TextBody);
        await session.AnswerAsync(First);
        Assert.Empty(await AfterAsync(TimeSpan.FromDays(5)));
    }

    [Fact]
    public async Task A_desk_comes_back_once_by_mail_with_a_case_that_was_taken_from_it_still_locked()
    {
        var (desks, mail) =
            (server.Services.GetRequiredService<IDesks>(), server.Services.GetRequiredService<IDeskMail>());
        var (kept, taken) = (await Session.StartAsync(server.Address), await Session.StartAsync(server.Address));
        var lost = (await desks.CreateAsync(new Caller { Network = "here" })).Value;
        await desks.AddAsync(lost, kept.Mediator.Token);
        await desks.AddAsync(lost, taken.Mediator.Token);
        await desks.SetProfileAsync(lost, new("Harbour Mediation", []));
        await taken.Mediator.PostAsync("session/link");
        await mail.ChooseAsync(lost, new MailRequest(Ada));
        var confirmation = new { secret = Mailbox.SecretIn(Assert.Single(await AfterAsync(default)), "confirm") };
        await Anyone.PostAsync("recoveries", new { address = Ada });
        Assert.Empty(await AfterAsync(default));

        (await Anyone.PostAsync("confirmations", confirmation)).Expect(HttpStatusCode.OK);
        await Anyone.PostAsync("recoveries", new { address = Ada });
        var secret = Mailbox.SecretIn(Assert.Single(await AfterAsync(default)), "recover-desk");
        var isOldPageTold = false;
        using var oldPage = desks.OnChange(lost, () => isOldPageTold = true);
        var fresh = (await mail.RecoverAsync(secret, LinkSecrets.New())).Value;

        Assert.True(isOldPageTold);
        Assert.Single((await desks.ToShowAsync(fresh, archived: false)).Value, each => each.IsLocked);
        Assert.True((await mail.RecoverAsync(secret, LinkSecrets.New())).Refused);
        Assert.True((await desks.CasesAsync(lost, archived: false)).Refused);
        Assert.Equal(
            (Guid)(await kept[First].ViewAsync())["id"],
            Assert.Single((await desks.CasesAsync(fresh, archived: false)).Value).Id);
        Assert.Equal("Harbour Mediation", (await desks.ProfileAsync(fresh)).Value.MediatorName);
        (await kept.Mediator.GetAsync("session")).Expect(HttpStatusCode.Unauthorized);
    }

    [Fact]
    public async Task The_mediator_alone_is_mailed_when_one_party_asks_to_delete()
    {
        var session = await Session.StartAsync(server.Address);
        await SubscribeAsync(session.Mediator, "mediator@example.org");
        await SubscribeAsync(session[Second]);

        await session[First].MoveAsync(new Move { Kind = MoveKind.Delete, Agree = true });

        var mail = Assert.Single(await AfterAsync(default));
        Assert.Equal(("mediator@example.org", "Undercut: Someone asks to delete a session"), (mail.To.ToString(), mail.Subject));
    }

    private TestServer Start((string, string) setting) =>
        new(services => services.AddSingleton<TimeProvider>(clock), [.. mailbox.Settings, setting]);

    /// <summary>The mails that have gone out once this much more time has passed.</summary>
    private async Task<List<MimeMessage>> AfterAsync(TimeSpan time)
    {
        clock.Now += time;
        await server.Services.GetRequiredService<Postman>().RoundAsync(default);
        return mailbox.TakeAll();
    }

    private async Task SubscribeAsync(Client who, string address = Ada, bool recovery = false, string language = null)
    {
        (await who.PutAsync("session/email", new { address, recovery, language })).Expect(HttpStatusCode.OK);
        var link = new { secret = Mailbox.SecretIn(Assert.Single(await AfterAsync(default)), "confirm") };
        (await Anyone.PostAsync("confirmations", link)).Expect(HttpStatusCode.OK);
        (await Anyone.PostAsync("confirmations", link)).Expect(HttpStatusCode.Unauthorized);
    }
}
