using System.IO.Compression;
using NegotiationApp.Core.Records;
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
