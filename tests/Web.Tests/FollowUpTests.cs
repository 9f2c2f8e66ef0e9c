using NegotiationApp.Core.Running;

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

    [Fact]
    public async Task Whoever_asks_gets_the_same_new_case_and_only_its_starter_can_invite_the_other()
    {
        var session = await Session.StartAsync(server.Address);
        await session[First].MoveAsync(new Move { Kind = MoveKind.End });

        var asked = new List<JsonNode>();
        foreach (var viewer in new[] { session[Second], session[First], session.Mediator, session[Second] })
        {
            asked.Add((await viewer.PostAsync("session/follow-up")).Expect(HttpStatusCode.Created));
        }

        Assert.Single(asked.Select(created => (string)created["id"]).Distinct());
        Assert.Equal("", (string)asked[1]["invitations"][1]);
        Assert.Equal(asked[0].ToJsonString(), asked[3].ToJsonString());
        var invitation = (string)asked[1]["invitations"][0];
        (await new Client(server.Address).PostAsync("seats", new { invitation })).Expect(HttpStatusCode.Created);
        var view = await new Client(server.Address, (string)asked[2]["mediatorToken"]).ViewAsync();
        Assert.NotNull(view["parties"][0]["seatTakenAt"]);
    }

    [Fact]
    public void Disputed_lines_keep_their_kinds_and_their_disputes_and_a_debt_with_a_quantity_is_one_sum()
    {
        ItemDraft[] items =
        [
            new("Deposit", 20_000) { CreditTo = First },
            new("Student loan", -9000, Place: Place.BelongsToSecond),
            new("Bills", -100, Quantity: 3, Place: Place.Apart),
            .. Sheets.Contents,
        ];
        var table = new Table(new NewSession { Parties = ["Ada", "Ben"], Items = items })
            .Do(Second, Moves.Dispute(1, new() { Value = 15_000 }))
            .Do(First, Moves.Dispute(2, new() { Value = -100 }));
        table.Players = Sheets.Open([.. items.Select(_ => Sheets.Contents[0])]).Players;
        table.Confirm().Settle().Sign(First).Sign(Second);

        var (request, origin) = FollowUp.Of(table.State).Value;
        var view = new Table(request, origin: origin).View();

        Assert.Equal(
            [table.State.FirstListed[1], table.State.FirstListed[2], new Item(3, "Bills", -300) { Money = true }],
            view.Items);
        Assert.Equal(table.State.Disputes, view.Disputes);
        Assert.Equal(table.State.Fingerprint, view.History.Follows.Fingerprint);
    }
}
