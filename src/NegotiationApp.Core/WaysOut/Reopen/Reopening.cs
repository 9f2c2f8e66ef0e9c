using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.WaysOut.Reopen;

/// <summary>Items that had gone to a party come back into the pile.</summary>
internal sealed class Reopening : IWayOut
{
    public WayOut Name => WayOut.Reopen;

    public bool IsOffered(PublicState state) => PileOf(state) != state.Play.Pile;

    // Recommended only after the original procedure's picks. Things that only one party ticked seldom break a deadlock.
    public bool Fits(PublicState state) => state.HandedOut.Named != ByParty.Nothing;

    public IEnumerable<PublicEvent> Entails(PublicState state, WayOutChoice agreed) =>
        [new Reopened(PileOf(state)), PileSet.On(state, PileOf(state))];

    /// <summary>What the first pass settled comes back too, unless that would make the pile too large.</summary>
    private static Bundle PileOf(PublicState state)
    {
        var all = state.InPlay | state.HandedOut.Uncontested.First | state.HandedOut.Uncontested.Second;
        return all.Count <= Limits.Pile ? all : state.InPlay;
    }
}

/// <summary>Items that had gone to a party come back into the pile.</summary>
internal sealed record Reopened(Bundle Pile) : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    public override PublicState Apply(PublicState state) =>
        state with
        {
            HandedOut = state.HandedOut with
            {
                Named = ByParty.Nothing,
                Uncontested = state.HandedOut.Uncontested.Map(side => side - Pile),
            },
        };

    public override Phrase Tell(PublicState before) => EventCode.Reopened.With(Pile.Count);
}
