using System.IO.Compression;
using Bunit;
using NegotiationApp.Core.Records;
using NegotiationApp.Server.Sessions;
using NegotiationApp.Web.Desk;

namespace Web.Tests;

public class RunningAPracticeTests(TestServer server) : IClassFixture<TestServer>
{
    [Fact]
    public async Task A_due_date_holds_until_its_step_is_done_and_the_desk_puts_it_first_once_overdue()
    {
        var (late, newer) = (await Session.StartAsync(server.Address), await Session.StartAsync(server.Address));
        var (desks, desk) = await DeskWithAsync(late, newer);
        var today = DateOnly.FromDateTime(DateTime.UtcNow);
        var move = new Move { Kind = MoveKind.SetDueDate, Due = today.AddDays(3) };
        (await late[First].TryAsync(move)).Expect(HttpStatusCode.Forbidden);
        (await late.Mediator.TryAsync(move with { Due = today.AddDays(-5) })).Expect(HttpStatusCode.BadRequest);

        await late.Mediator.MoveAsync(move);

        var cases = (await desks.CasesAsync(desk, archived: false)).Value;
        Assert.Equal("list", (string)(await late[First].ViewAsync())["due"]["for"]);
        Assert.Equal(newer.Mediator.Token, cases.InOrderOfNeed(today.AddDays(3)).First().MediatorToken);
        Assert.Equal(late.Mediator.Token, cases.InOrderOfNeed(today.AddDays(4)).First().MediatorToken);
        Assert.Null((await (await late.ConfirmAsync())[First].ViewAsync())["due"]);
    }

    [Fact]
    public async Task The_practices_name_reaches_every_document_but_one_that_someone_has_signed()
    {
        var (open, signed) = (await Session.StartAsync(server.Address), await Session.StartAsync(server.Address));
        var (desks, desk) = await DeskWithAsync(open, signed);
        await desks.SetProfileAsync(desk, new("Harbour Mediation", ["Keys go back by May."]));
        await open.PlayAsync();
        await signed[First]
            .MoveAsync(
                new Move
                {
                    Kind = MoveKind.Sign,
                    Name = "Ada Marsh",
                    Revision = (int)(await signed.PlayAsync())["revision"],
                });

        await desks.SetProfileAsync(desk, new("Quay Mediation", ["Keys go back by May.", " "]));

        Assert.Contains("Quay Mediation", (await open[First].GetAsync("session/agreement.csv")).Text);
        Assert.Contains("Harbour Mediation", (await signed[First].GetAsync("session/agreement.csv")).Text);
        Assert.Equal(["Keys go back by May."], (await desks.ProfileAsync(desk)).Value.Clauses);
    }

    [Fact]
    public async Task The_case_file_holds_everything_public_and_nothing_private()
    {
        var session = await Session.StartAsync(server.Address);
        await session[First].PostAsync("session/items/1/photo", StoredStories.Photo);
        await session[First].PostAsync("session/messages", new { text = "marked-word" });
        await session.Mediator.PostAsync("session/notes", new { text = "marked-note" });
        await session.PlayAsync();

        using var zip =
            new ZipArchive(new MemoryStream((await session[First].GetAsync("session/case-file.zip")).Bytes));

        var texts =
            zip.Entries.ToDictionary(entry => entry.FullName, entry => new StreamReader(entry.Open()).ReadToEnd());
        Assert.Equal(
            ["agreement.docx", "agreement.pdf", "agreement.xlsx", "list.csv", "photos/1.jpg", "record.json", "timeline.txt"],
            texts.Keys.Order(StringComparer.Ordinal));
        Assert.False(Verifier.Verify(System.Text.Encoding.UTF8.GetBytes(texts["record.json"])).Refused);
        Assert.Contains("photos/1.jpg", texts["list.csv"]);
        Assert.DoesNotMatch("marked-|verdict|You chose", string.Concat(texts.Values));
    }

    [Fact]
    public async Task A_message_in_an_archived_case_reaches_the_open_desk()
    {
        var session = await Session.StartAsync(server.Address);
        var (desks, desk) = await DeskWithAsync(session);
        await desks.ArchiveAsync(desk, await IdOfAsync(session), archived: true);
        await using var screens = new Screens(server);
        var page = screens.Render<DeskCases>(cases => cases.Add(each => each.Secret, desk));
        page.WaitForText("No current cases");

        await session[First].PostAsync("session/messages", new { text = "I am in danger" });

        page.WaitForText("A private message is waiting.");
    }

    [Fact]
    public async Task A_message_stays_flagged_and_readable_until_the_mediator_says_that_it_is_read()
    {
        var session = await Session.StartAsync(server.Address);
        var (desks, desk) = await DeskWithAsync(session);
        async Task<bool> IsFlaggedAsync() => (await desks.CasesAsync(desk, archived: false)).Value.Single().HasNewMessage;
        await session[First].PostAsync("session/messages", new { text = "I am in danger" });
        await session.Mediator.PostAsync("session/invitations", new { party = 0 });
        await using var screens = new Screens(server);
        var page = screens.Open(session.Mediator);

        await page.PressAsync("A private word with Ada");
        page.WaitForText("I am in danger");
        Assert.True(await IsFlaggedAsync());

        await page.PressAsync("I have read this");
        Assert.False(await IsFlaggedAsync());
    }

    [Fact]
    public async Task A_case_whose_link_was_replaced_elsewhere_stays_in_sight_and_shows_nothing_more()
    {
        var session = await Session.StartAsync(server.Address);
        var (desks, desk) = await DeskWithAsync(session);

        await (await server.Services.GetRequiredService<ISeats>().OpenAsync(session.Mediator.Token)).Value.ReplaceAsync("a-new-link");

        var shown = Assert.Single((await desks.ToShowAsync(desk, archived: false)).Value);
        Assert.Equal((true, "Ada and Ben", ""), (shown.IsLocked, shown.Title, shown.Parties.First.Name));
    }

    [Fact]
    public async Task A_follow_up_that_a_party_starts_joins_the_desk()
    {
        var session = await Session.StartAsync(server.Address);
        var (desks, desk) = await DeskWithAsync(session);
        await session[First].MoveAsync(new Move { Kind = MoveKind.End });

        await (await server.Services.GetRequiredService<ISeats>().OpenAsync(session[First].Token)).Value.FollowUpAsync(new() { Network = "here" });

        Assert.Equal([Phase.List, Phase.Ended], (await desks.CasesAsync(desk, archived: false)).Value.Select(each => each.Phase).Order());
    }

    [Fact]
    public async Task The_mediator_is_warned_of_a_deletion_can_keep_their_notes_and_is_told_when_it_is_done()
    {
        var (session, delete) = (await Session.StartAsync(server.Address), new Move { Kind = MoveKind.Delete, Agree = true });
        await session.Mediator.PostAsync("session/notes", new { text = "Ben was late" });
        await using var screens = new Screens(server);
        var page = screens.Open(session.Mediator);

        await session[First].MoveAsync(delete);
        page.WaitForText("If Ben asks too, it goes at once, and your notes with it.");
        Assert.Contains("Ben was late", (await session.Mediator.GetAsync("session/notes.txt")).Text);
        (await session[First].GetAsync("session/notes.txt")).Expect(HttpStatusCode.Forbidden);

        await session[Second].TryAsync(delete);
        page.WaitForText("This session has been deleted");
    }

    [Fact]
    public async Task An_open_desk_says_that_a_case_was_deleted_until_that_is_hidden()
    {
        var session = await Session.StartAsync(server.Address);
        var (desks, desk) = await DeskWithAsync(session);
        await using var screens = new Screens(server);
        var page = screens.Render<DeskCases>(cases => cases.Add(each => each.Secret, desk));
        page.WaitForElement("li.card");

        await session.DeleteAsync();
        page.WaitForText("1 case on this desk has been deleted.");
        await page.PressAsync("Hide this");

        page.WaitForAssertion(() => Assert.Empty(page.FindAll(".note")));
        Assert.Equal(0, (await desks.DeletionsAsync(desk)).Value);
    }

    [Fact]
    public async Task An_open_desk_learns_of_a_request_and_a_deletion_in_an_archived_case()
    {
        var (session, delete) = (await Session.StartAsync(server.Address), new Move { Kind = MoveKind.Delete, Agree = true });
        var (desks, desk) = await DeskWithAsync(session);
        var id = await IdOfAsync(session);
        await desks.ArchiveAsync(desk, id, archived: true);
        await using var screens = new Screens(server);
        var page = screens.Render<DeskCases>(cases => cases.Add(each => each.Secret, desk));
        page.WaitForText("No current cases");

        await session[First].MoveAsync(delete);
        page.WaitForText("Ada asks to delete this session.");

        await desks.ArchiveAsync(desk, id, archived: true);
        page.WaitForText("No current cases");
        await session[Second].TryAsync(delete);
        page.WaitForText("1 case on this desk has been deleted.");
    }

    [Fact]
    public async Task A_deletion_that_was_not_shown_outlasts_a_dismissal_and_a_new_desk_link()
    {
        var (shown, unseen) = (await Session.StartAsync(server.Address), await Session.StartAsync(server.Address));
        var (desks, desk) = await DeskWithAsync(shown, unseen);
        var (_, otherDesk) = await DeskWithAsync(await Session.StartAsync(server.Address));
        await shown.DeleteAsync();
        await unseen.DeleteAsync();

        await desks.DismissDeletionsAsync(desk, shown: 1);
        var fresh = (await desks.ReplaceAsync(desk, LinkSecrets.New())).Value;

        Assert.Equal(1, (await desks.DeletionsAsync(fresh)).Value);
        Assert.Equal(0, (await desks.DeletionsAsync(otherDesk)).Value);
    }

    private static async Task<Guid> IdOfAsync(Session session) => (Guid)(await session.Mediator.ViewAsync())["id"];

    private async Task<(IDesks Desks, string Secret)> DeskWithAsync(params Session[] cases)
    {
        var desks = server.Services.GetRequiredService<IDesks>();
        var secret = (await desks.CreateAsync(new Caller { Network = "here" })).Value;
        foreach (var session in cases)
        {
            await desks.AddAsync(secret, session.Mediator.Token);
        }

        return (desks, secret);
    }
}
