namespace Web.Tests;

public class FollowUpTests(TestServer server) : IClassFixture<TestServer>
{
    [Fact]
    public async Task What_a_partial_agreement_left_starts_a_new_case_with_its_photos_and_its_loans()
    {
        ItemDraft[] items =
            [new("Savings", 900) { Money = true }, new("Sofa", 500), new("Car", 600), new("Car loan", -100, PartOf: 3)];
        var session = await Session.StartAsync(server.Address, change: request => request with { Items = items });
        (await session[First].PostAsync("session/items/3/photo", StoredStories.Photo)).Expect(HttpStatusCode.OK);
        await session.AnswerAsync(First);
        await session.AnswerAsync(Second);
        var suggestion =
            (int)(await session[First].MoveAsync(new Move { Kind = MoveKind.SuggestPartial }))["suggestion"]["id"];
        var view = await session[Second]
            .MoveAsync(new Move { Kind = MoveKind.AnswerSuggestion, Suggestion = suggestion, Agree = true });
        (await session.Mediator.PostAsync("session/follow-up")).Expect(HttpStatusCode.Conflict);
        foreach (var seat in session.Seats)
        {
            await seat.MoveAsync(new Move { Kind = MoveKind.Sign, Name = "A name", Revision = (int)view["revision"] });
        }

        var created = (await session.Mediator.PostAsync("session/follow-up")).Expect(HttpStatusCode.Created);

        var mediator = new Client(server.Address, (string)created["mediatorToken"]);
        var list = (await mediator.ViewAsync())["items"].AsArray();
        Assert.Equal(["Sofa", "Car", "Car loan"], list.Select(item => (string)item["name"]));
        Assert.Equal(2, (int)list[2]["partOf"]);
        Assert.Equal(StoredStories.Photo, (await mediator.GetAsync($"session/photos/{list[1]["photo"]}")).Bytes);
    }

    [Fact]
    public async Task A_case_that_ended_with_nothing_starts_again_from_its_whole_list()
    {
        var session = await Session.StartAsync(server.Address);
        await session[First].MoveAsync(new Move { Kind = MoveKind.End });

        var created = (await session[Second].PostAsync("session/follow-up")).Expect(HttpStatusCode.Created);

        var seat =
            await new Client(server.Address).PostAsync("seats", new { invitation = (string)created["invitations"][1] });
        var view = await new Client(server.Address, (string)seat.Json["token"]).ViewAsync();
        Assert.Equal(
            (null, 4, "list"),
            ((string)created["mediatorToken"], view["items"].AsArray().Count, (string)view["phase"]));
    }
}
