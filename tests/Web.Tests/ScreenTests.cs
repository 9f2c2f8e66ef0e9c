using Bunit;
using Microsoft.AspNetCore.Components;
using NegotiationApp.Core.Views;
using NegotiationApp.Web.Live;
using NegotiationApp.Web.PartyScreens;
using NegotiationApp.Web.Shell;

namespace Web.Tests;

public sealed class ScreenTests(TestServer server) : IClassFixture<TestServer>, IAsyncDisposable
{
    private readonly Screens screens = new(server);

    public ValueTask DisposeAsync() => screens.DisposeAsync();

    [Fact]
    public async Task A_count_that_only_follows_new_shares_is_not_offered_to_be_put_back()
    {
        var session = await Session.StartAsync(
            server.Address, change: request => request with { Items = [new("Glass", 10, Quantity: 12), new("Sofa", 300)] });
        await session[First].MoveAsync(new Move { Kind = MoveKind.DivideCount, Item = 1, Counting = Counting.ByClaims });
        await session[Second].MoveAsync(new Move { Kind = MoveKind.CorrectCase, Claims = [2, 1] });

        var page = screens.Open(session[First]);

        page.WaitForText("8 for Ada and 4 for Ben");
        Assert.DoesNotContain("Put it back", page.Text());
    }

    [Fact]
    public void Every_prompt_that_the_stories_reach_has_a_screen()
    {
        var prompts = Stories.All
            .SelectMany(story => story.Steps)
            .SelectMany(step => step.Events.OfType<Prompted>())
            .Select(prompted => prompted.Prompt)
            .ToList();
        var answeredKinds = typeof(IMove).Assembly.GetTypes()
            .Where(type => type.IsClass && type.IsAssignableTo(typeof(IMove)))
            .Select(move => move.GetProperty(nameof(IMove.RepliesTo))?.GetValue(null))
            .OfType<MoveKind>();

        Assert.Equal(answeredKinds.Distinct().Order(), prompts.Select(prompt => prompt.Kind).Distinct().Order());
        Assert.All(prompts, prompt => Assert.True(ScreenCatalogue.For(prompt).IsAssignableTo(typeof(SessionScreen))));
        Assert.Throws<NotSupportedException>(() => ScreenCatalogue.For(new Prompt(MoveKind.Pause)));
    }

    [Fact]
    public async Task Confirming_the_list_leads_to_waiting_and_then_live_to_the_rating()
    {
        var session = await Session.StartAsync(server.Address);
        var page = screens.Open(session[First]);
        Assert.Matches(@"about \d+ questions", page.Text());

        await page.PressAsync("Yes, this is right");
        page.WaitForText("Ben has not confirmed the list yet");
        await session.AnswerAsync(Second);

        page.WaitForText("How much do you want each?");
    }

    [Fact]
    public async Task A_question_marks_what_moved_and_an_answer_can_be_taken_back()
    {
        var session =
            await (await Session.StartAsync(server.Address, Families.FlatPrices(new Random(1), 10))).ConfirmAsync();
        var page = screens.Open(session[First]);
        var first = await session[First].PromptAsync();

        await page.PressAsync("The first side");
        page.WaitForText("Undo");
        var second = await session[First].PromptAsync();
        Assert.Equal(
            first.Bundle ^ second.Bundle,
            Bundle.Of(page.FindAll(".marked").Select(item => int.Parse(item.GetAttribute("data-item"), null))));

        await page.PressAsync("Undo");
        page.WaitForAssertion(() => Assert.Empty(page.FindAll("[data-key=u]")));
        Assert.Equal(first.Bundle, (await session[First].PromptAsync()).Bundle);
    }

    [Fact]
    public async Task A_rating_is_saved_as_it_is_filled_in_and_own_amounts_are_totalled_in_the_questions()
    {
        var session = await Session.StartAsync(server.Address);
        await session.AnswerAsync(First);
        await session.AnswerAsync(Second);
        var phone = screens.Open(session[First]);
        await phone.ChangeAsync("[data-rate='2'] [aria-label='4 stars']");
        await phone.PressAsync("Amounts");
        await phone.ChangeAsync("[data-rate='1'] input", "4321.5");

        var laptop = screens.Open(session[First]);
        Assert.Equal("4,321.50", laptop.Find("[data-rate='1'] input").GetAttribute("value"));
        Assert.Equal(
            "[[],[2],[],[],[]]", (await session[First].ViewAsync())["own"]["ratingDraft"]["tiers"].ToJsonString());

        await laptop.PressAsync("Continue");
        laptop.WaitForText("Your amounts: 4,321.5");
    }

    [Fact]
    public async Task A_device_left_open_takes_up_what_another_has_saved_and_does_not_erase_it()
    {
        var session = await Session.StartAsync(server.Address, change: request => request with { FirstPass = true });
        await session.AnswerAsync(First);
        await session.AnswerAsync(Second);
        var laptop = screens.Open(session[First]);

        laptop.WaitFor(await session[First].MoveAsync(new Move { Kind = MoveKind.SaveWanted, Items = [1, 2] }));
        await laptop.ChangeAsync("[type=checkbox]", index: 3);

        Assert.Equal("[1,2,4]", (await session[First].ViewAsync())["own"]["wanted"].ToJsonString());
    }

    [Fact]
    public async Task A_pause_keeps_a_bid_that_was_being_typed()
    {
        var session = await Session.StartAsync(server.Address, Moves.House);
        await session.PlayAsync(view => (string)view["phase"] == "bids");
        var page = screens.Open(session[First]);
        await page.TypeAsync(".amount input", "900");
        await page.TypeAsync(".amount input", "100", index: 1);

        page.WaitFor(await session.Mediator.MoveAsync(new Move { Kind = MoveKind.Pause }));
        Assert.NotNull(page.Find("[data-screen]").GetAttribute("hidden"));
        page.WaitFor(await session.Mediator.MoveAsync(new Move { Kind = MoveKind.Resume }));

        await page.PressAsync("Check my bid");
        Assert.Contains("The most you could owe: $400", page.Text());
    }

    [Fact]
    public void An_open_page_follows_every_story_to_its_end_for_all_three_viewers()
    {
        var walkedOut = new Table(Moves.House, Procedure.Guided).Play().Do(Second, new Move { Kind = MoveKind.End });
        foreach (var (story, viewer) in Stories.All
            .Append(walkedOut)
            .SelectMany(story => StoredStories.Viewers.Select(viewer => (story, viewer))))
        {
            var live = LiveSession.Still(Viewing.ViewFor(story.History[2], viewer));
            var page = screens.Render<CascadingValue<LiveSession>>(
                host => host.Add(h => h.Value, live).AddChildContent<ViewerPage>());
            foreach (var state in story.History.Skip(3))
            {
                live.Show(Viewing.ViewFor(state, viewer));
                page.Render(host => host.Add(h => h.Value, live).AddChildContent<ViewerPage>());
            }

            live.Trail.Go(Where.Sums);
            page.Render(host => host.Add(h => h.Value, live).AddChildContent<ViewerPage>());
            var expected = story.State.Outcome switch
            {
                null => viewer is { } party ? story.State.Setup.Names[party] : story.State.Setup.Title,
                { Kind: OutcomeKind.Ended } => "Ended without agreement",
                var outcome => Words.English[Guarantee.Of(outcome, story.State.Setup.Claims, story.State.Items)],
            };
            Assert.Contains(expected, page.Text());
            Assert.Equal($"{story.State.Version}", page.Find("[data-version]").GetAttribute("data-version"));
        }
    }

    [Fact]
    public void A_close_call_is_told_to_its_party_alone()
    {
        var table = new Table(
            new Case(Taste.Adding(25, 25, 25, 25), Taste.Adding(1, 1, 49, 49)),
            Procedure.Guided,
            1,
            Hint.Amounts,
            Questions.Short)
            .Play();
        string Seen(Party? viewer) => screens
            .Render<CascadingValue<LiveSession>>(host =>
                host.Add(h => h.Value, LiveSession.Still(Viewing.ViewFor(table.State, viewer))).AddChildContent<ViewerPage>())
            .Text();

        Assert.Contains("It is a close call for you", Seen(First));
        Assert.All([Seen(Second), Seen(null)], text => Assert.DoesNotContain("close call", text));
    }

    [Fact]
    public async Task A_search_can_still_be_cleared_after_the_list_has_become_short()
    {
        var session = await Session.StartAsync(server.Address, Families.FlatPrices(new Random(1), 16));
        var page = screens.Open(session[First]);
        await page.PressAsync("See or edit all");
        await page.TypeAsync("[type=search]", "Item 16");

        page.WaitFor(await session[Second].MoveAsync(new Move { Kind = MoveKind.RemoveItem, Item = 16 }));

        Assert.Equal("Item 16", page.Find("[type=search]").GetAttribute("value"));
    }

    [Fact]
    public async Task The_outcome_gives_a_party_their_own_reason_and_the_mediator_none()
    {
        var session = await Session.StartAsync(server.Address);
        await session.PlayAsync();

        Assert.Matches(
            "Why this is fair for you ?You said that your things are at least as good as Ada's.*You get ?Item",
            screens.Open(session[Second]).Text());
        Assert.DoesNotContain("You get", screens.Open(session.Mediator).Text());
    }

    [Fact]
    public async Task A_deadlock_is_explained_in_plain_words()
    {
        var session = await Session.StartAsync(server.Address, Moves.House);
        await session.PlayAsync();

        Assert.Contains("You both want Item 1 more than everything else together", screens.Open(session[First]).Text());
    }

    [Fact]
    public async Task What_people_typed_stays_text()
    {
        const string Typed = "<img src=x onerror=alert(1)>";
        var session = await Session.StartAsync(server.Address, change: request =>
            request with { Title = Typed, Parties = [Typed, "Ben"], Items = [new(Typed)] });

        Assert.All([screens.Open(session[First]), screens.Open(session.Mediator)], page =>
        {
            Assert.Contains(Typed, page.Text());
            Assert.Empty(page.FindAll("img[onerror]"));
        });
    }

    [Fact]
    public void A_wrong_link_says_so() =>
        Assert.Contains("does not open a session", screens.Open(new Client(server.Address, "wrong")).Text());
}
