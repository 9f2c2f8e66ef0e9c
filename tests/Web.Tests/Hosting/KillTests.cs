namespace Web.Tests.Hosting;

public sealed class KillTests
{
    [Fact]
    public async Task No_acknowledged_move_is_lost_in_ten_kills_and_every_session_finishes()
    {
        using var data = new TempFolder();
        var games = new KilledGames(data.Path);
        while (games.Kills < 10)
        {
            await games.PlayUntilKilledAsync();
        }

        await games.FinishAsync();

        Assert.Equal(0, games.Lost);
        Assert.Equal(games.Sessions, games.Finished);
    }
}
