namespace NegotiationApp.Core.WaysOut;

/// <summary>Guided rounds pause so that both can choose to go on, or a way out. A split may still exist.</summary>
internal sealed record RoundsStalled : SessionEvent
{
    public override SessionState Apply(SessionState state) =>
        state with { Phase = Phase.Stalled, Play = state.Play with { StallsAfter = state.Play.FruitlessRounds + WayOutOffer.AgainAfterRounds } };
}

internal sealed record WayOutChosen(Party Party, WayOutChoice Choice) : SessionEvent
{
    public override SessionState Apply(SessionState state) =>
        state.With(Party, own => own with { WayOut = Choice, Prompt = own.Prompt is { Kind: MoveKind.WayOut } ? null : own.Prompt });
}

internal sealed record WayOutAgreed(WayOut Choice) : SessionEvent
{
    public override SessionState Apply(SessionState state) => Choice == WayOut.Continue
        ? state.WithBoth(own => own with { WayOut = null }) with { Phase = Phase.Proposals }
        : state.WithBoth(own => own with { WayOut = null, Prompt = null, AskedThisRound = 0 }) with
        {
            Phase = Choice == WayOut.CoinToss ? Phase.CoinToss : state.Phase,
            Play = state.Play with { Proposal = null, Undercut = null },
        };
}

internal sealed record ItemsSetAside(Bundle Items) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state with { Allotment = state.Allotment with { SetAside = state.Allotment.SetAside | Items } };
}

internal sealed record ItemBrokenUp(int Item, IReadOnlyList<Item> Parts) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state with { Items = state.Items.Replace(Item, Parts) };
}

/// <summary>Items that had gone to a party come back into the pile.</summary>
internal sealed record Reopened(Bundle Pile) : SessionEvent
{
    /// <summary>What the first pass settled comes back too, unless that would make the pile too large.</summary>
    public static Bundle PileOf(SessionState state)
    {
        var named = Piles.InPlay(state);
        var all = named | state.Allotment.Uncontested.First | state.Allotment.Uncontested.Second;
        return all.Count <= Limits.Pile ? all : named;
    }

    public override SessionState Apply(SessionState state) =>
        state with { Allotment = state.Allotment with { Named = Allotment.Nothing, Uncontested = state.Allotment.Uncontested.Map(side => side - Pile) } };
}

internal sealed record SessionEnded(Party Party) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state with { Suggestion = null, Trading = null, Paused = false };
}
