namespace NegotiationApp.Core.Lists;

internal sealed record MarkWanted(IReadOnlyList<int> Items) : IMove
{
    public static MoveKind? RepliesTo => MoveKind.MarkWanted;

    public Refusal? Decide(Decision decision, Mover mover) =>
        FirstPass.Mark(decision, mover.Party, Items, finished: true);
}

/// <summary>Keeps the marks so far, so that they are there on any device.</summary>
internal sealed record SaveWanted(IReadOnlyList<int> Items) : IMove
{
    public Refusal? Decide(Decision decision, Mover mover) =>
        FirstPass.Mark(decision, mover.Party, Items, finished: false);
}

/// <summary>
/// Each marks in private what they want. What only one wants is theirs, and what both want is the pile.
/// </summary>
internal static class FirstPass
{
    public static Refusal? Mark(Decision decision, Party party, IReadOnlyList<int> items, bool finished)
    {
        var state = decision.State;
        if (state.Phase != Phase.FirstPass || state[party].Ready || state.HandedOut.Ticked is not null)
        {
            return Refusal.Conflict(RefusalCode.NotMarking);
        }

        return state.Play.Pile.Subset(items) is { } wanted
            ? decision.Accept(new WantedMarked(party, state.Secrets[party].Wanted ^ wanted, finished))
            : Refusal.Missing("items", Expected.WantedItems);
    }

    public static void Advance(Decision decision)
    {
        var state = decision.State;
        if (state.HandedOut.Ticked is not null)
        {
            Forecast.Advance(decision);
            return;
        }

        // Ticks cannot settle what has to be bid on, so it counts as wanted by both.
        var toBidOn = state.ToBidOnFirst(state.Play.Pile);
        decision.AskEach(
            party => !state[party].Ready, new Prompt(MoveKind.MarkWanted) { Items = state.Play.Pile - toBidOn });
        if (!state.Parties.All(party => party.Ready))
        {
            return;
        }

        var wanted = state.Secrets.Map(party => party.Wanted | toBidOn);
        var contested = wanted.First & wanted.Second;
        var unwanted = state.Play.Pile - wanted.First - wanted.Second;
        decision.Emit(contested.Count > Limits.Pile
            ? new ListReopened(contested.Count)
            : new FirstPassSettled(wanted.Map(side => side - contested), unwanted) { Provisional = true });
    }
}
