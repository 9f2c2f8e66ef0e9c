namespace Web.Tests;

public class MessageTests(TestServer server) : IClassFixture<TestServer>
{
    [Fact]
    public async Task The_other_party_cannot_tell_that_there_was_a_private_word_or_a_note()
    {
        var session = await Session.StartAsync(server.Address);
        string[] paths = ["session", "session/events", "session/record", "session/messages", "session/my-data"];
        async Task<string[]> SeenByBenAsync() =>
            await Task.WhenAll(paths.Select(async path => (await session[Second].GetAsync(path)).Text));
        var before = await SeenByBenAsync();

        await SendAsync(session[First], "I am afraid");
        await SendAsync(session.Mediator, "Call me <b>today</b>", party: 0);
        (await session.Mediator.PostAsync("session/notes", new { text = "Ada seems pressed" }))
            .Expect(HttpStatusCode.Created);

        Assert.Equal(before, await SeenByBenAsync());
        Assert.Equal(["I am afraid", "Call me <b>today</b>"], await TextsAsync(session[First]));
        Assert.Equal(["I am afraid", "Call me <b>today</b>"], await TextsAsync(session.Mediator));
        Assert.Equal(["Ada seems pressed"], await TextsAsync(session.Mediator, "session/notes"));
        (await session[First].GetAsync("session/notes")).Expect(HttpStatusCode.Forbidden);
        Assert.DoesNotContain("seems pressed", (await session[First].GetAsync("session/my-data")).Text);
        Assert.DoesNotContain(server.Log, line => line.Contains("afraid", StringComparison.Ordinal));
    }

    [Fact]
    public async Task The_next_holder_of_a_reissued_seat_sees_no_earlier_message()
    {
        var session = await Session.StartAsync(server.Address);
        await SendAsync(session[First], "Before");

        var invitation =
            (string)(await session.Mediator.PostAsync("session/invitations", new { party = 0 })).Json["invitation"];
        var next = new Client(
            server.Address, (string)(await session.Mediator.PostAsync("seats", new { invitation })).Json["token"]);
        await SendAsync(next, "After");

        Assert.Equal(["After"], await TextsAsync(next));
        Assert.Equal(["Before", "After"], await TextsAsync(session.Mediator));
        Assert.Matches(
            @"Ada, before the seat was reissued, .*\s+Before\s+Ada, \d",
            (await session.Mediator.GetAsync("session/notes.txt")).Text);
    }

    [Fact]
    public async Task A_bad_message_is_refused_with_its_cause_and_one_party_cannot_use_up_the_others_allowance()
    {
        var session = await Session.StartAsync(server.Address);
        var alone = await Session.StartAsync(server.Address, change: request => request with { Mediator = false });
        async Task<string> CodeAsync(Client who, object body) =>
            (string)(await who.PostAsync("session/messages", body)).Json["code"];
        foreach (var number in Enumerable.Range(0, Limits.Messages))
        {
            await SendAsync(session[First], $"{number}");
        }

        Assert.Equal("tooManyMessages", await CodeAsync(session[First], new { text = "One more" }));
        Assert.Equal("blank", await CodeAsync(session[Second], new { text = " " }));
        Assert.Equal("tooLong", await CodeAsync(session[Second], new { text = new string('x', Limits.Note + 1) }));
        Assert.Equal("onlyTheMediator", await CodeAsync(session[Second], new { text = "For Ada", party = 0 }));
        Assert.Equal("badParty", await CodeAsync(session.Mediator, new { text = "For whom?" }));
        Assert.Equal("noMediatorToWriteTo", await CodeAsync(alone[First], new { text = "Anyone?" }));
        await SendAsync(session[Second], "Still possible");
    }

    [Fact]
    public async Task Messages_and_notes_leave_the_files_with_their_session()
    {
        var session = await Session.StartAsync(server.Address);
        await SendAsync(session[First], "marked-word");
        await session.Mediator.PostAsync("session/notes", new { text = "marked-note" });
        Assert.Contains("marked-note", await StoredStories.RawTextAsync(server.Directory));

        await session.DeleteAsync();

        await server.Services.GetRequiredService<NegotiationApp.Server.Sessions.Scrubber>().RetryAsync();
        Assert.DoesNotMatch("marked-(word|note)", await StoredStories.RawTextAsync(server.Directory));
    }

    [Fact]
    public async Task A_party_takes_their_words_off_their_own_screen_and_the_mediator_keeps_them()
    {
        var session = await Session.StartAsync(server.Address);
        await SendAsync(session[First], "I am in danger");

        (await session[First].DeleteAsync("session/messages")).Expect(HttpStatusCode.OK);

        Assert.Empty(await TextsAsync(session[First]));
        Assert.DoesNotContain("danger", (await session[First].GetAsync("session/my-data")).Text);
        Assert.Equal(["I am in danger"], await TextsAsync(session.Mediator));
    }

    private static async Task SendAsync(Client who, string text, int? party = null) =>
        (await who.PostAsync("session/messages", new { text, party })).Expect(HttpStatusCode.Created);

    private static async Task<IEnumerable<string>> TextsAsync(Client who, string path = "session/messages") =>
        (await who.GetAsync(path)).Json.AsArray().Select(message => (string)message["text"]);
}
