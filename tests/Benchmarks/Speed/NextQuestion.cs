using BenchmarkDotNet.Attributes;

namespace Benchmarks.Speed;

/// <summary>A whole move, with the choice of what to ask next, taken in turn from twenty recorded sessions.</summary>
public class NextQuestion
{
    private readonly List<(SessionState State, Party Party, Move Move, bool Last)> recorded = [];
    private int next;

    [Params(30, 100, 200)]
    public int Items { get; set; }

    [GlobalSetup]
    public void Record()
    {
        for (var seed = 0; seed < 20; seed++)
        {
            var table = new Table(Families.Household(new Random(seed), Items), Procedure.Guided, seed).Confirm();
            while (table.State.Phase == Phase.Questions)
            {
                var (state, party) = (table.State, table.Prompt(Party.First) is null ? Party.Second : Party.First);
                var move = table.Players[party].Reply(table.Prompt(party), state.Play.Pile);
                recorded.Add((state, party, move, table.Do(party, move).State.Phase != Phase.Questions));
            }
        }
    }

    [Benchmark]
    public object PrivateQuestion() => Replay(last: false);

    [Benchmark]
    public object QuestionOfARound() => Replay(last: true);

    private Step Replay(bool last)
    {
        var moves = recorded.Where(move => move.Last == last).ToList();
        var (state, party, move, _) = moves[next++ % moves.Count];
        return Rules.Decide(state, party, move, DateTimeOffset.UnixEpoch, Random.Shared).Value;
    }
}
