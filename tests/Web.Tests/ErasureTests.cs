using System.Text.Json;
using NegotiationApp.Core.Running;
using NegotiationApp.Core.Views;
using NegotiationApp.Server.Sessions;
using NegotiationApp.Storage;
using NegotiationApp.Storage.Tables;

namespace Web.Tests;

public sealed class ErasureTests : IAsyncDisposable
{
    private readonly Clock clock = new();
    private readonly TestServer server;

    public ErasureTests() =>
        server = new(services => services.AddSingleton<TimeProvider>(clock), ("Retention:AnswersDays", "30"));

    public ValueTask DisposeAsync() => server.DisposeAsync();

    [Fact]
    public async Task A_partys_answers_and_digests_leave_the_files_and_the_others_stay()
    {
        var (session, digest) = await RatedAsync();
        Assert.Equal(
            "notOverYet",
            (string)(await session[First].TryAsync(new Move { Kind = MoveKind.EraseAnswers })).Json["code"]);
        await session.Mediator.MoveAsync(new Move { Kind = MoveKind.End });
        var record = (await session[Second].GetAsync("session/record")).Text;
        var before = await FilesAsync();
        Assert.All(["987654.25", digest], secret => Assert.Contains(secret, before));

        var view = await session[First].MoveAsync(new Move { Kind = MoveKind.EraseAnswers });
        await server.Services.GetRequiredService<Eraser>().EraseAsync();

        var files = await FilesAsync();
        Assert.All(["987654.25", digest], secret => Assert.DoesNotContain(secret, files));
        Assert.Contains("123456.75", files);
        Assert.DoesNotContain(
            "987654.25", view.ToJsonString() + (await session[First].GetAsync("session/my-data")).Text);
        Assert.Equal(record, (await session[Second].GetAsync("session/record")).Text);
    }

    [Fact]
    public async Task The_operators_time_erases_both_parties_of_a_finished_case_only()
    {
        var (ended, _) = await RatedAsync();
        await ended[Second].MoveAsync(new Move { Kind = MoveKind.End });
        var (running, _) = await RatedAsync();

        async Task<IEnumerable<bool>> HaveRatingsAfterAsync(int days)
        {
            clock.Now += TimeSpan.FromDays(days);
            await server.Services.GetRequiredService<Janitor>().SweepAsync();
            return await Task.WhenAll(
                ended.Seats.Concat(running.Seats)
                    .Select(async seat => (await seat.ViewAsync())["own"]["rating"] is not null));
        }

        Assert.Equal([true, true, true, true], await HaveRatingsAfterAsync(29));
        Assert.Equal([false, false, true, true], await HaveRatingsAfterAsync(2));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public async Task Every_public_view_of_every_story_is_as_it_was(int seat)
    {
        var (store, erasures) =
            (server.Services.GetRequiredService<SessionStore>(), server.Services.GetRequiredService<ErasureStore>());
        foreach (var story in Stories.All)
        {
            await StoredStories.WriteAsync(store, story);
            await erasures.AddAsync([new ErasureRow(story.State.Id, (Party)seat, story.State.Version)]);
            await erasures.EraseAsync(story.State.Id);
            var steps = await store.ReadAsync(story.State.Id);

            Assert.All(
                steps.SelectMany(step => step.Events)
                    .OfType<PrivateEvent>()
                    .Where(secret => secret.Party == (Party)seat),
                secret => Assert.IsType<NegotiationApp.Core.Upkeep.AnswersErased>(secret));
            Assert.Equal(PublicViews(story.State.Id, story.Steps), PublicViews(story.State.Id, steps));
        }
    }

    private static IEnumerable<string> PublicViews(Guid id, IEnumerable<Step> steps)
    {
        var state = new SessionState(id);
        foreach (var step in steps)
        {
            state = state.Evolve(step);
            yield return JsonSerializer.Serialize(Viewing.ViewFor(state, null), EventJson.Options);
        }
    }

    private Task<string> FilesAsync() => StoredStories.ScrubbedTextAsync(server);

    private async Task<(Session Session, string DigestOfRating)> RatedAsync()
    {
        var session = await Session.StartAsync(server.Address);
        await session.AnswerAsync(First);
        await session.AnswerAsync(Second);
        var rating = await session.ReplyAsync(First) with { Tiers = null, Amounts = [new(1, 987654.25m)] };
        await session[First].MoveAsync(rating);
        await session[Second]
            .MoveAsync(await session.ReplyAsync(Second) with { Tiers = null, Amounts = [new(1, 123456.75m)] });
        return (session, rating.Digest());
    }
}
