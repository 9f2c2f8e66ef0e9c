using System.Reflection;
using System.Runtime.CompilerServices;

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
            }
        }

        foreach (var (viewer, hub) in viewers.Zip(hubs))
        {
            viewer.Seen.AppendJoin(
                '\n', (await hub.UpToAsync((int)view["version"])).Select(pushed => pushed.ToJsonString()));
            await hub.DisposeAsync();
            await viewer.GetAsync("session/my-data");
        }

        Assert.All(secrets, secret =>
        {
            Assert.Contains(secret, session[First].Seen.ToString());
            Assert.DoesNotContain(secret, session[Second].Seen.ToString());
            Assert.All(onlookers, onlooker => Assert.DoesNotContain(secret, onlooker.Seen.ToString()));
        });
        Assert.Contains("You chose", session[First].Seen.ToString());
        Assert.All(onlookers, onlooker => Assert.DoesNotMatch("verdict|You chose", onlooker.Seen.ToString()));
    }
}
