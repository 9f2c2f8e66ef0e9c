namespace Web.Tests.Hosting;

public sealed class KillTests : IDisposable
{
    private const int Kills = 50;

    private readonly TempFolder data = new();

    public void Dispose() => data.Dispose();

    [Fact]
    public async Task No_acknowledged_move_is_lost_in_fifty_kills_and_every_session_finishes()
    {
        var games = new List<Game>();
        for (var kill = 0; kill < Kills; kill++)
        {
            using var server = await ServerProcess.StartAsync(data.Path);
            while (games.Count(game => !game.Finished) < 3)
            {
                games.Add(new Game(await Session.StartAsync(server.Address, Families.Household(new Random(games.Count), 9))));
            }

            // The kill comes on an acknowledgement, while the other sessions' moves are on their way to the disk.
            var left = 1 + (kill % 5);
            await Task.WhenAll(games.Where(game => !game.Finished).ToList().Select(game => game.PlayAsync(server.Address, () =>
            {
                if (Interlocked.Decrement(ref left) == 0)
                {
                    server.Child.Kill();
                }
            })));
            kill -= left > 0 ? 1 : 0;
        }

        using var last = await ServerProcess.StartAsync(data.Path);
        await Task.WhenAll(games.Select(game => game.PlayAsync(last.Address, () => { })));
        Assert.All(games, game => Assert.True(game.Finished));
    }

    private sealed class Game(Session start)
    {
        private (Party Party, Move Move, int Version)? acknowledged;

        public bool Finished { get; private set; }

        public async Task PlayAsync(Uri server, Action onAcknowledged)
        {
            var session = start.At(server);
            try
            {
                if (acknowledged is var (mover, move, version))
                {
                    // If the move were lost, sending it again would make it, and the version would change.
                    var stored = (int)(await session[mover].ViewAsync())["version"];
                    Assert.InRange(stored, version, int.MaxValue);
                    Assert.Equal(stored, (int)(await session[mover].MoveAsync(move))["version"]);
                }

                for (var party = First; !Finished; party = party.Other())
                {
                    var view = await session[party].ViewAsync();
                    if (!(Finished = view["outcome"] is not null) && view["prompt"] is not null)
                    {
                        var reply = session.ReplyTo(party, view);
                        acknowledged = (party, reply, (int)(await session[party].MoveAsync(reply))["version"]);
                        onAcknowledged();
                    }
                }
            }
            catch (HttpRequestException)
            {
                // The server has been killed.
            }
        }
    }
}
