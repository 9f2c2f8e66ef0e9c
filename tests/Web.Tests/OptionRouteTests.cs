using System.Net;
using System.Text;
using NegotiationApp.Server.Guards;
using NegotiationApp.Server.Sessions;
using Web.Tests.Hosting;

namespace Web.Tests;

public class OptionRouteTests(TestServer server) : IClassFixture<TestServer>
{
    private static readonly Option Sell = new() { Name = "Sell", Things = [new(1) { Place = Place.Sell }] };

    [Fact]
    public async Task A_trial_stores_nothing_and_is_not_for_advisers()
    {
        var session = await Session.StartAsync(server.Address);
        var adviser = await session.AddAdviserAsync(First);
        var before = (await session[Second].ViewAsync()).ToJsonString();

        var sums = (await session[First].PostAsync("session/trials", Sell)).Expect(HttpStatusCode.OK);
        Assert.Equal("[1]", sums["sold"].ToJsonString());
        Assert.Equal(before, (await session[Second].ViewAsync()).ToJsonString());
        (await adviser.PostAsync("session/trials", Sell)).Expect(HttpStatusCode.Forbidden);
    }

    [Fact]
    public async Task Trials_are_rate_limited()
    {
        await using var limited = new TestServer(LimitTests.Frozen);
        var party = (await Session.StartAsync(limited.Address))[First];
        for (var made = 0; made < Allowance.Trials.Burst; made++)
        {
            (await party.PostAsync("session/trials", Sell)).Expect(HttpStatusCode.OK);
        }

        (await party.PostAsync("session/trials", Sell)).Expect(HttpStatusCode.TooManyRequests);
    }

    [Fact]
    public async Task Marks_are_in_their_owners_data_alone_until_they_are_erased()
    {
        var session = await Session.StartAsync(server.Address);
        var saved = await session.Mediator.MoveAsync(new Move { Kind = MoveKind.SaveOption, Option = Sell });
        await session[First].MoveAsync(new Move { Kind = MoveKind.MarkOptions, OptionIds = [(int)saved["options"][0]["id"]] });
        async Task<bool> ShowsMarksAsync(Client viewer, string path) =>
            Encoding.UTF8.GetString((await viewer.GetAsync(path)).Bytes).Contains("optionIds", StringComparison.Ordinal);

        await session[First].MoveAsync(new Move { Kind = MoveKind.End });
        await session[First].MoveAsync(new Move { Kind = MoveKind.OpenAnswers, Agree = true });
        await session[Second].MoveAsync(new Move { Kind = MoveKind.OpenAnswers, Agree = true });
        Assert.True(await ShowsMarksAsync(session[First], "session/my-data"));
        Assert.False(await ShowsMarksAsync(session[Second], "session/my-data"));
        Assert.False(await ShowsMarksAsync(session.Mediator, "session/events"));
        Assert.False(await ShowsMarksAsync(session.Mediator, "session/record"));

        await session[First].MoveAsync(new Move { Kind = MoveKind.EraseAnswers });
        await server.Services.GetRequiredService<Eraser>().EraseAsync();
        Assert.False(await ShowsMarksAsync(session[First], "session/my-data"));
    }
}
