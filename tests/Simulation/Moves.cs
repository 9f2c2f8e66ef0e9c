using System.Text.Json;
using static NegotiationApp.Ledger.Bundles.Party;

namespace Simulation;

/// <summary>Shorthand for moves that many tests make.</summary>
internal static class Moves
{
    public static readonly Case Easy = new(Taste.Adding(9, 5, 3, 2), Taste.Adding(2, 4, 6, 9));
    public static readonly Case House = new(Taste.Adding(900, 50, 30, 20), Taste.Adding(700, 20, 60, 90));

    /// <summary>A net estate of 288,300.</summary>
    public static readonly ItemDraft[] Separation =
    [
        new("House", 420_000), new("Car", 14_000), new("Camper van", 22_000), new("Piano", 2500), new(
            "Mortgage", -230_000, PartOf: 1),
        new("Savings", 64_000) { Money = true }, new("Card debt", -4200) { Money = true },
    ];

    private static readonly JsonSerializerOptions AsSent =
        new(JsonSerializerOptions.Web) { TypeInfoResolver = EventJson.Options.TypeInfoResolver };

    public static Move Choose(WayOut way) => new() { Kind = MoveKind.ChangeWayOut, Choice = way };

    public static Move Dispute(int line, Position position) =>
        new() { Kind = MoveKind.Dispute, Item = line, Position = position with { Reason = "I have the receipt" } };

    public static Move Concede(int line, Concession how) =>
        new() { Kind = MoveKind.Concede, Item = line, Concession = how };

    public static Table Both(this Table table, Move move) => table.Do(First, move).Do(Second, move);

    public static Table Agree(this Table table, WayOut way) => table.Both(Choose(way));

    /// <summary>The mediator reissues a seat, and someone takes it.</summary>
    public static Table Reissue(this Table table, Party seat) =>
        (table.Invite(null, seat) ?? table.TakeSeat(seat)) is { } refusal
            ? throw new InvalidOperationException(refusal.Message)
            : table;

    public static Table Tick(this Table table, Bundle byFirst, Bundle bySecond) =>
        table.Do(First, table.Reply(First) with { Items = [.. byFirst] })
            .Do(Second, table.Reply(Second) with { Items = [.. bySecond] });

    public static Table AcceptTheToss(this Table table)
    {
        var responder = table.View().Proposal.Proposer.Other();
        return table.Do(responder, table.Reply(responder) with { Response = Response.Accept });
    }

    public static Table Settle(this Table table) => table.PlayUntil(t => t.State.Phase == Phase.Settled);

    public static Table Sign(this Table table, Party party) =>
        table.Do(party, new Move { Kind = MoveKind.Sign, Name = "A name", Revision = table.View().Revision });

    public static Table Take(this Table table, Party party, bool agree = true) =>
        table.Do(
            party,
            new Move { Kind = MoveKind.AnswerSuggestion, Suggestion = table.View().Suggestion.Id, Agree = agree });

    /// <summary>Stands by the answer that is being checked, if one is.</summary>
    public static Table Insist(this Table table, Party party) => table.Prompt(party) is { Check: { } check } prompt
        ? table.Do(
            party,
            table.Reply(party) with
            {
                Answer = check.Side == prompt.Bundle == check.Enough ? Preferred.Bundle : Preferred.Rest,
                Enough = check.Enough,
            })
        : table;

    public static bool AsksWhole(this Table table, Party party) =>
        table.State.Phase == Phase.Proposals
            && table.Prompt(party) is { Kind: MoveKind.Compare or MoveKind.Enough, Short: null, Check: null };

    public static string Json(object value) => JsonSerializer.Serialize(value, AsSent);

    public static string SeenByOthersThan(this Table table, Party party) =>
        Json(new Party?[] { party.Other(), null }.Select(viewer =>
            new object[] { table.View(viewer), Viewing.EventsFor(table.State, table.Steps, viewer) }));
}
