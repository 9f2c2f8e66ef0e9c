using System.Reflection;
using System.Runtime.CompilerServices;
using Bunit;
using NegotiationApp.Web.Mediator;
using NegotiationApp.Web.Replays;

namespace Web.Tests;

public class PrivacyTests(TestServer server) : IClassFixture<TestServer>
{
    [Fact]
    public void The_screens_and_the_documents_cannot_see_the_internals_that_hold_secrets()
    {
        Type[] keepers =
        [
            typeof(SessionState),
            typeof(NegotiationApp.Storage.Database),
            typeof(NegotiationApp.Server.UndercutServer),
        ];
        var friends = keepers.SelectMany(type => type.Assembly.GetCustomAttributes<InternalsVisibleToAttribute>());

        Assert.Equal(
            ["NegotiationApp.Server", "NegotiationApp.Storage"],
            friends.Select(friend => friend.AssemblyName)
                .Where(name => name.StartsWith("NegotiationApp", StringComparison.Ordinal))
                .Distinct()
                .Order());
    }

    [Fact]
    public async Task Marked_secrets_reach_no_other_party_mediator_or_adviser_by_page_API_or_hub()
    {
        var session = await Session.StartAsync(server.Address);
        await using var screens = new Screens(server);
        Client[] onlookers = [session.Mediator, await session.AddAdviserAsync(First)];
        Client[] viewers = [session[First], session[Second], .. onlookers];
        var hubs = await Task.WhenAll(viewers.Select(viewer => viewer.ConnectAsync()));
        var pages = viewers.Select(screens.Open).ToList();
        var room = screens.Open<RoomView>(session.Mediator);

        // Every private prompt and answer carries its prompt's id, which is unique and so marks it.
        List<string> secrets = [session[First].Token, "987654.25"];
        await session.AnswerAsync(First);
        await session.AnswerAsync(Second);

        // An option's id is public, but only marks put two of them in this order.
        var save = new Move { Kind = MoveKind.SaveOption, Option = new() { Name = "Other shares", Claims = [3, 2] } };
        var one = (int)(await session.Mediator.MoveAsync(save))["version"];
        var other = (int)(await session.Mediator.MoveAsync(save))["version"];
        await session[First].MoveAsync(new Move { Kind = MoveKind.MarkOptions, OptionIds = [other, one] });
        secrets.AddRange([$"\"marks\":[{other},{one}]", $"\"optionIds\":[{other},{one}]"]);
        var view = await session[First]
            .MoveAsync(await session.ReplyAsync(First) with { Tiers = null, Amounts = [new(1, 987654.25m)] });
        while (view["outcome"] is null)
        {
            var mover = view["prompt"] is null ? Second : First;
            secrets.AddRange(mover == First ? [(string)view["prompt"]["id"]] : []);
            await session.AnswerAsync(mover);
            view = await session[First].ViewAsync();
            foreach (var (viewer, page) in viewers.Zip(pages))
            {
                page.WaitFor(view);
                await page.UnfoldAsync();
                viewer.Seen.Append(page.Markup);
                viewer.Seen.Append(onlookers.Contains(viewer) ? "" : await Screens.ReadMenuAsync(page));
                await viewer.ViewAsync();
                await viewer.GetAsync("session/events");
                await viewer.GetAsync("session/proof");
            }

            room.WaitFor(view);
            session.Mediator.Seen.Append(room.Markup);
        }

        foreach (var (viewer, hub) in viewers.Zip(hubs))
        {
            viewer.Seen.AppendJoin(
                '\n', (await hub.UpToAsync((int)view["version"])).Select(pushed => pushed.ToJsonString()));
            await hub.DisposeAsync();
            await viewer.GetAsync("session/my-data");
            var replay = screens.Open<SessionReplay>(viewer, ".story");
            for (var scene = 0; scene < replay.FindAll(".story button").Count; scene++)
            {
                await replay.InvokeAsync(() => replay.FindAll(".story button")[scene].Click());
                await replay.UnfoldAsync();
                viewer.Seen.Append(replay.Markup);
            }
        }

        Assert.All(secrets, secret =>
        {
            Assert.Contains(secret, session[First].Seen.ToString());
            Assert.DoesNotContain(secret, session[Second].Seen.ToString());
            Assert.All(onlookers, onlooker => Assert.DoesNotContain(secret, onlooker.Seen.ToString()));
        });
        Assert.Contains("You chose", session[First].Seen.ToString());
        Assert.All(onlookers, onlooker => Assert.DoesNotMatch("verdict|You chose", onlooker.Seen.ToString()));
        Assert.Contains("By Ada's answers", WebUtility.HtmlDecode(session[First].Seen.ToString()));
        Assert.All(viewers.Skip(1), viewer =>
            Assert.DoesNotMatch("By Ada's answers|Ada would take it", WebUtility.HtmlDecode(viewer.Seen.ToString())));
    }

    [Fact]
    public async Task The_proof_opens_with_both_consents_and_never_to_an_adviser()
    {
        var session = await Session.StartAsync(server.Address);
        var adviser = await session.AddAdviserAsync(First);
        var consent = new Move { Kind = MoveKind.OpenAnswers, Agree = true };
        await session.PlayAsync();
        await session[Second].MoveAsync(consent);

        var half = (await session[First].GetAsync("session/proof")).Json["minimalBundles"].AsArray();
        Assert.Equal([true, false], half.Select(own => own is not null));
        (await session.Mediator.GetAsync("session/proof")).Expect(HttpStatusCode.Forbidden);

        await session[First].MoveAsync(consent);
        Assert.All((await session.Mediator.GetAsync("session/proof")).Json["minimalBundles"].AsArray(), Assert.NotNull);
        (await adviser.GetAsync("session/proof")).Expect(HttpStatusCode.Forbidden);
    }

    [Fact]
    public async Task The_room_view_shows_no_note_or_message_and_opens_for_no_party()
    {
        var session = await Session.StartAsync(server.Address);
        await using var screens = new Screens(server);
        (await session[First].PostAsync("session/messages", new { party = 0, text = "Marked message" })).Expect(HttpStatusCode.Created);
        (await session.Mediator.PostAsync("session/notes", new { text = "Marked note" })).Expect(HttpStatusCode.Created);

        var dashboard = screens.Open(session.Mediator);
        await dashboard.UnfoldAsync();
        Assert.All(["Marked message", "Marked note"], secret => Assert.Contains(secret, dashboard.Text()));
        Assert.DoesNotMatch("Marked|written", screens.Open<RoomView>(session.Mediator).Text());
        Assert.Contains("only for the mediator", screens.Open<RoomView>(session[First], "h1").Text());
    }
}
