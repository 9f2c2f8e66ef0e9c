namespace Web.Tests.Support;

/// <summary>Sessions that are played on a real process, which is killed again and again in mid-play.</summary>
internal sealed class KilledGames(string directory)
{
    private const int AtOnce = 3;

    private readonly List<Game> games = [];

    public int Kills { get; private set; }

    public int Sessions => games.Count;

    public int Finished => games.Count(game => game.Finished);

    public int Acknowledged => games.Sum(game => game.Acknowledged);

    /// <summary>Sessions that came back without their last acknowledged move.</summary>
    public int Lost => games.Count(game => game.Lost);

    private List<Game> Open => games.FindAll(game => game.IsOpen);

    /// <summary>
    /// The kill comes on an acknowledgement, while other sessions' moves are on their way to the disk.
    /// </summary>
    public async Task PlayUntilKilledAsync()
    {
        using var server = await ServerProcess.StartAsync(directory);
        var movesLeft = 1 + (Kills % 5);
        void CountDown()
        {
            if (Interlocked.Decrement(ref movesLeft) == 0)
            {
                server.Child.Kill();
            }
        }

        while (movesLeft > 0)
        {
            while (Open.Count < AtOnce)
            {
                var tastes = Families.Household(new Random(games.Count), 9);
                games.Add(new Game(await Session.StartAsync(server.Address, tastes)));
            }

            await Task.WhenAll(Open.Select(game => game.PlayAsync(server.Address, CountDown)));
        }

        Kills++;
    }

    /// <summary>Checks every session once more, and plays the open ones to their end.</summary>
    public async Task FinishAsync()
    {
        using var server = await ServerProcess.StartAsync(directory);
        foreach (var game in games.Where(game => !game.Lost))
        {
            await game.PlayAsync(server.Address, () => { });
        }
    }

    private sealed class Game(Session start)
    {
        private (Party Party, Move Move, int Version)? last;

        public int Acknowledged { get; private set; }

        public bool Finished { get; private set; }

        public bool Lost { get; private set; }

        public bool IsOpen => !Finished && !Lost;

        public async Task PlayAsync(Uri server, Action onAcknowledged)
        {
            var session = start.At(server);
            try
            {
                Lost = !await HasLastMoveAsync(session);
                for (var party = First; IsOpen; party = party.Other())
                {
                    var view = await session[party].ViewAsync();
                    Finished = view["outcome"] is not null;
                    if (!Finished && view["prompt"] is not null)
                    {
                        var reply = session.ReplyTo(party, view);
                        last = (party, reply, (int)(await session[party].MoveAsync(reply))["version"]);
                        Acknowledged++;
                        onAcknowledged();
                    }
                }
            }
            catch (HttpRequestException)
            {
                // The server has been killed.
            }
        }

        private async Task<bool> HasLastMoveAsync(Session session)
        {
            var shown = await session[First].GetAsync("session");
            if (shown.Status != HttpStatusCode.OK)
            {
                return false;
            }

            // If the move were lost, sending it again would make it, and the version would change.
            var stored = (int)shown.Json["version"];
            return last is not var (mover, move, version)
                || (stored >= version && stored == (int)(await session[mover].MoveAsync(move))["version"]);
        }
    }
}
