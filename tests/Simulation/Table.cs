using System.Text.Json;
using NegotiationApp.Core.Records;

namespace Simulation;

/// <summary>A session played in memory, through the same rules and views as on a server.</summary>
internal sealed class Table
{
    // Someone who keeps coming to the same reply takes back the answer that stands in its way.
    private const int SureAfter = 50;

    private int refusedInARow;

    private readonly Random random;

    public Table(NewSession request, int seed = 1, Guid id = default, CaseFollows origin = null)
    {
        (random, State) = (new Random(seed), new SessionState(id));
        var created = Creation.Decide(id, request, Now, random, origin);
        Commit(created.Value ?? throw new InvalidOperationException(created.Refusal.Message));
        foreach (var party in Parties.Both)
        {
            TakeSeat(party);
        }
    }

    public Table(
        Case tastes,
        Procedure procedure,
        int seed = 1,
        Hint hint = Hint.Stars,
        Questions questions = Questions.Whole,
        Fallibility errs = null)
        : this(Request(tastes, procedure) with { Questions = questions }, seed) =>
        Players = ByParty.Each(party => new SimulatedParty(tastes, party, hint, seed, errs));

    public SessionState State { get; private set; }

    public List<Step> Steps { get; } = [];

    public ByParty<SimulatedParty> Players { get; set; }

    /// <summary>The state as it was live after each step.</summary>
    public List<SessionState> History { get; } = [];

    /// <summary>How often each party found that it was their turn, when they took turns.</summary>
    public int[] Visits { get; } = [0, 0];

    private DateTimeOffset Now => new DateTimeOffset(2026, 1, 1, 9, 0, 0, TimeSpan.Zero).AddMinutes(Steps.Count);

    public static NewSession Request(Case tastes, Procedure procedure) => new()
    {
        Parties = ["Ada", "Ben"],
        Items = [.. tastes.Everything.Select(id => new ItemDraft($"Item {id}", tastes.Prices?[id - 1]))],
        Procedure = procedure,
        Claims = [tastes.FirstClaim, tastes.SecondClaim],
    };

    public SessionView View(Party? viewer = null) => Viewing.ViewFor(State, viewer);

    public Prompt Prompt(Party party) => View(party).Prompt;

    public Move Reply(Party party) => new() { Kind = Prompt(party).Kind, PromptId = Prompt(party).Id };

    public Refusal Try(Party? mover, Move move)
    {
        var step = MoveDispatcher.Decide(
            State, mover, move with { PromptId = move.PromptId ?? $"own-{State.Version}" }, Now, random);
        if (step.Value is not null)
        {
            Commit(step.Value);
        }

        return step.Refusal;
    }

    public Table Do(Party? mover, Move move) =>
        Try(mover, move) is { } refusal ? throw new InvalidOperationException($"{move.Kind}: {refusal.Message}") : this;

    public Refusal TakeSeat(Party party) =>
        Apply(decision => SeatRules.Take(decision, party, State.Seats[party].Link), party);

    public Refusal ReplaceLink(Party? mover) => Apply(decision => SeatRules.ReplaceLink(decision, mover), mover);

    public Refusal Invite(Party? mover, Party seat) =>
        Apply(decision => SeatRules.Invite(decision, mover, seat), mover);

    public Refusal AttachPhoto(Party? mover, int item, string photo) =>
        Apply(decision => ItemPhotos.Attach(decision, mover, item, photo), mover);

    /// <summary>The steps as a record, with its chain made anew.</summary>
    public static byte[] RecordOf(Guid session, IEnumerable<Step> steps, string fingerprint)
    {
        var (head, links) = (new SessionState(session).Head, new List<RecordStep>());
        foreach (var step in steps)
        {
            var events = step.Events.Where(happened => happened is not PrivateEvent)
                .Select(happened => JsonSerializer.SerializeToElement(happened, EventJson.Options)).ToList();
            if (events.Count > 0)
            {
                head = Chain.Link(head, step.Version, step.At, events);
                links.Add(new RecordStep(step.Version, step.At, events, head));
            }
        }

        var record = new PublicRecord(PublicRecord.LatestFormat, session, fingerprint, links);
        return JsonSerializer.SerializeToUtf8Bytes(record, JsonSerializerOptions.Web);
    }

    public byte[] Record() => RecordOf(State.Id, Steps, State.Fingerprint);

    /// <summary>Applies a rule that is not a move, such as taking a seat.</summary>
    public Refusal Apply(Func<Decision, Refusal> rule, Party? by = null)
    {
        var decision = Engine.Apply(State, by, rule, Now, random);
        if (!decision.Refused)
        {
            Commit(Engine.Conclude(decision.Value));
        }

        return decision.Refusal;
    }

    /// <summary>Someone who errs and is told of a contradiction looks again. Someone exact is never refused.</summary>
    public Table Answer(Party party)
    {
        var refusal = Try(party, Players[party].Reply(Prompt(party), View(party).Pile));
        refusedInARow = refusal is null ? 0 : refusedInARow + 1;
        if (refusedInARow >= SureAfter && refusal is { CanTakeBack: true, Contradicts: { } slip })
        {
            return Do(party, new Move { Kind = MoveKind.TakeBack, AnswerId = slip.Id });
        }

        return refusal is null || (refusal.Kind == RefusalKind.Conflict && Players[party].Errs)
            ? this
            : throw new InvalidOperationException(refusal.Message);
    }

    public Table Confirm() => Do(Party.First, Reply(Party.First)).Do(Party.Second, Reply(Party.Second));

    /// <summary>Confirms and rates, so that each party has their first question.</summary>
    public Table Start() => Confirm().Answer(Party.First).Answer(Party.Second);

    /// <summary>Lets the parties take turns until there is an outcome.</summary>
    public Table Play() => PlayUntil(table => table.State.Outcome is not null);

    public Table LookForBetter() =>
        Do(Party.First, new Move { Kind = MoveKind.LookForBetter }).PlayUntil(table => table.State.Trading is null);

    public Table PlayUntil(Func<Table, bool> done, int patience = 5000)
    {
        if (State.Phase == Phase.List && Prompt(Party.First) is not null && Prompt(Party.Second) is not null)
        {
            Confirm();
        }

        for (var (party, idle) = (Party.First, 0); !done(this); party = party.Other())
        {
            idle = Prompt(party) is null ? idle + 1 : 0;
            Visits[(int)party] += Prompt(party) is null ? 0 : 1;
            while (Prompt(party) is not null && !done(this) && patience-- > 0)
            {
                Answer(party);
            }

            if (idle == 2 || patience < 0)
            {
                throw new InvalidOperationException(
                    $"The session is stuck in {State.Phase} at version {State.Version}.");
            }
        }

        return this;
    }

    private void Commit(Step step)
    {
        Steps.Add(step);
        State = State.Evolve(step);
        History.Add(State);
    }
}
