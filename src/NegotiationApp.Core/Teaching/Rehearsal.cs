using NegotiationApp.Contracts.Teaching;
using NegotiationApp.Core.Rounds;
using NegotiationApp.Core.Running;
using NegotiationApp.Core.Seats;
using NegotiationApp.Core.Views;

namespace NegotiationApp.Core.Teaching;

/// <summary>An example played in memory, through the same rules and moves as any session.</summary>
internal sealed class Rehearsal(Example example)
{
    private static readonly DateTimeOffset Now = DateTimeOffset.UnixEpoch;

    // Seeded, so that a shared address shows everyone the same.
    private readonly Random random = new(1);
    private readonly List<Step> steps = [];
    private SessionState state = new(Guid.Empty);

    /// <summary>What went to the only party who named it.</summary>
    public ByParty<Bundle> Named => state.HandedOut.Named;

    public Result<Ending> Play(Procedure procedure)
    {
        var request = new NewSession
        {
            Parties = [.. Example.Names],
            Items = [.. example.Everything.Select(id => new ItemDraft($"{id}"))],
            Procedure = procedure,
            Claims = [.. example.Claims],
        };
        var created = Creation.Decide(state.Id, request, Now, random);
        if (created.Refused)
        {
            return created.Refusal;
        }

        Commit(created.Value);
        foreach (var party in Parties.Both)
        {
            Commit(Engine.Apply(state, party, decision => SeatRules.Take(decision, party, state.Seats[party].Link), Now, random)
                .Map(Engine.Conclude));
        }

        while (state.Outcome is null)
        {
            Reply(Parties.Both.First(party => state.Secrets[party].Prompt is not null));
        }

        return Proving.Moments(state.Id, steps).Last().Ending!;
    }

    // The coin is tossed until the first party starts, as they do when taking turns.
    private void Reply(Party party)
    {
        var move = new HonestParty(example, party).Reply(state.Secrets[party].Prompt!, state.Play.Pile);
        Result<Step> step;
        do
        {
            step = MoveDispatcher.Decide(state, party, move, Now, random)!;
        }
        while (step.Value?.Events.Contains(new CoinTossed(Party.Second)) is true);
        Commit(step);
    }

    private void Commit(Result<Step> step)
    {
        steps.Add(step.Value ?? throw new InvalidOperationException($"An honest move was refused: {step.Refusal?.Code}."));
        state = state.Evolve(step.Value);
    }
}
