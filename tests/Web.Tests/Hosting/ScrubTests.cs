using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore;
using NegotiationApp.Server.Sessions;
using NegotiationApp.Storage;
using NegotiationApp.Storage.Tables;

namespace Web.Tests.Hosting;

/// <summary>Many cases share each page of a database, and erasing one moves the rows of the others about.</summary>
public sealed partial class ScrubTests(Postgres postgres)
{
    private const int Cases = 150;

    [Fact]
    public async Task Nothing_of_many_interleaved_cases_stays_in_the_files()
    {
        await using var server = new TestServer();
        var cases = await InterleaveAsync(server);
        var erasures = server.Services.GetRequiredService<ErasureStore>();
        Assert.Equal(2 * Cases, (await MarksInAsync(server, Rating())).Count);

        foreach (var (table, party) in Shuffled(cases.SelectMany(_ => Parties.Both, (table, party) => (table, party))))
        {
            await erasures.AddAsync([new ErasureRow(table.State.Id, party, table.State.Version)]);
            await erasures.EraseAsync(table.State.Id);
        }

        Assert.Empty(await MarksInAsync(server, Rating()));

        foreach (var table in Shuffled(cases.Skip(Cases / 3)))
        {
            await server.Services.GetRequiredService<SessionStore>().DeleteAsync(table.State.Id);
        }

        Assert.Equal(cases.Take(Cases / 3).Select(table => table.State.Setup.Title).Order(), (await MarksInAsync(server, Title())).Order());
        await using var db = server.Services.GetRequiredService<Database>().Open();
        Assert.Equal(["ok"], await db.Database.SqlQueryRaw<string>("PRAGMA integrity_check").ToListAsync());
    }

    [Fact]
    public async Task PostgreSQL_keeps_no_sample_of_what_was_typed()
    {
        await using var server = new TestServer(null, ("ConnectionStrings:Postgres", await postgres.NewDatabaseAsync()));
        await InterleaveAsync(server, cases: 5);
        async Task<bool> IsSampledAsync(string sql)
        {
            await using var db = server.Services.GetRequiredService<Database>().Open();
            await db.Database.ExecuteSqlRawAsync(sql);
            return await db.Database.SqlQueryRaw<string>("""SELECT pg_stats::text AS "Value" FROM pg_stats WHERE schemaname = 'public'""")
                .ToListAsync() is var samples && samples.Exists(Rating().IsMatch);
        }

        // As an earlier release left it.
        Assert.True(await IsSampledAsync("""ALTER TABLE "Steps" ALTER "Events" SET STATISTICS -1; ANALYZE"""));
        await server.StopAsync();
        server.Start();

        Assert.False(await IsSampledAsync("ANALYZE"));
    }

    private static T[] Shuffled<T>(IEnumerable<T> all)
    {
        var shuffled = all.ToArray();
        new Random(1).Shuffle(shuffled);
        return shuffled;
    }

    private static async Task<List<Table>> InterleaveAsync(TestServer server, int cases = Cases)
    {
        var tables = Enumerable.Range(1, cases).Select(Rated).ToList();
        var store = server.Services.GetRequiredService<SessionStore>();
        var steps = tables.SelectMany(table => table.Steps, (table, step) => (table.State.Id, Step: step));
        foreach (var round in steps.GroupBy(each => each.Step.Version))
        {
            await Task.WhenAll(Shuffled(round).Select(each =>
                store.AppendAsync(each.Id, each.Step, round.Key == 1 ? [new SessionRow { Id = each.Id }] : [])));
        }

        return tables;
    }

    private static Table Rated(int number)
    {
        var tastes = Families.FlatPrices(new Random(number), 3 + (number % 30));
        var request = Table.Request(tastes, Procedure.Guided) with { Title = $"Case-{number:000}-title" };
        var table = new Table(request, number, new Guid(number, 0, 0, new byte[8])).Confirm();
        foreach (var party in Parties.Both)
        {
            // Each tap saves a draft, so one rating is in many rows, which erasing makes shorter.
            var amount = 9_870_000.25m + (10 * number) + (int)party;
            ItemAmount[] amounts = [.. table.View().Pile.Select(id => new ItemAmount(id, amount))];
            for (var taps = 0; taps < 3 + (number % 5); taps++)
            {
                table.Do(party, new Move { Kind = MoveKind.SaveRating, Amounts = amounts });
            }
        }

        return table.Do(First, new Move { Kind = MoveKind.End });
    }

    private static async Task<HashSet<string>> MarksInAsync(TestServer server, Regex mark) =>
        [.. mark.Matches(await StoredStories.ScrubbedTextAsync(server)).Select(found => found.Value)];

    [GeneratedRegex(@"987\d{4}\.25")]
    private static partial Regex Rating();

    [GeneratedRegex(@"Case-\d{3}-title")]
    private static partial Regex Title();
}
