namespace NegotiationApp.Core.Procedures;

[JsonConverter(typeof(CamelCase<Procedure>))]
internal enum Procedure
{
    Guided,
    Simplified,
}

/// <summary>The side that the proposer would keep. The responder is offered the rest.</summary>
internal sealed record Proposal(Party Proposer, Bundle Bundle);

/// <summary>Where the procedure stands on the current pile.</summary>
internal sealed record Play(Bundle Pile, Procedure Procedure)
{
    /// <summary>The party who picks or proposes next.</summary>
    public Party Turn { get; init; }

    public Proposal? Proposal { get; init; }

    /// <summary>What the responder took, until its fate is known.</summary>
    public Bundle? Undercut { get; init; }

    public int FruitlessRounds { get; init; }

    public ImmutableList<UndercutTurnedDown> TurnedDown { get; init; } = [];
}
