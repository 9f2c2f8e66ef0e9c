using System.Diagnostics;
using BenchmarkDotNet.Attributes;

namespace Benchmarks.Speed;

/// <summary>A whole move, with the choice of what to ask next, taken in turn from twenty recorded sessions.</summary>
public class NextQuestion
{
    private List<Recorded> shortOnes;
    private List<Recorded> wholeOnes;
    private List<Recorded> lastOnes;
    private int next;

    [Params(30, 100, 200)]
    public int Items { get; set; }

    [GlobalSetup]
    public void Record()
    {
        var recorded = Play(Questions.Short);
        shortOnes = recorded.FindAll(move => move is { Last: false, Move.Kind: MoveKind.Compare });
        lastOnes = recorded.FindAll(move => move.Last);
        wholeOnes = Play(Questions.Whole).FindAll(move => !move.Last);

        // A server has run for longer than the runtime takes to optimise its hot code.
        for (var warming = Stopwatch.StartNew(); warming.Elapsed.TotalSeconds < 3;)
        {
            _ = (ShortQuestion(), WholeQuestion(), QuestionOfARound());
        }
    }

    [Benchmark]
    public object ShortQuestion() => Replay(shortOnes);

    [Benchmark]
    public object WholeQuestion() => Replay(wholeOnes);

    [Benchmark]
    public object QuestionOfARound() => Replay(lastOnes);

    private List<Recorded> Play(Questions questions)
    {
        var recorded = new List<Recorded>();
        for (var seed = 0; seed < 20; seed++)
        {
            var table = new Table(
                Families.Household(new Random(seed), Items), Procedure.Guided, seed, Hint.Stars, questions, Fallibility.Measured).Confirm();
            while (table.State.Phase == Phase.Questions)
            {
                var (state, party) = (table.State, table.Prompt(Party.First) is null ? Party.Second : Party.First);
                var move = table.Players[party].Reply(table.Prompt(party), state.Play.Pile);
                if (table.Try(party, move) is null)
                {
                    recorded.Add(new Recorded(state, party, move, table.State.Phase != Phase.Questions));
                }
            }
        }

        return recorded;
    }

    // A prime stride takes moves from all over the sessions, early and late.
    private Step Replay(List<Recorded> moves)
    {
        var (state, party, move, _) = moves[next++ * 7919 % moves.Count];
        return MoveDispatcher.Decide(state, party, move, DateTimeOffset.UnixEpoch, Random.Shared).Value;
    }

    private sealed record Recorded(SessionState State, Party Party, Move Move, bool Last);
}
