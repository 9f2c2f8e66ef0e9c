namespace NegotiationApp.Core.State;

/// <summary>Where the procedure stands on the current pile.</summary>
internal sealed record Play(Bundle Pile, Procedure Procedure)
{
    /// <summary>Rounds have dragged on after this many without a split.</summary>
    public const int DragsAfter = 6;

    public const int StallsAgainAfter = 3;

    /// <summary>The party who picks or proposes next.</summary>
    public Party Turn { get; init; }

    /// <summary>Whether the coin has said who goes first.</summary>
    public bool HasTurn { get; init; }

    public Proposal? Proposal { get; init; }

    public Interruption? Interruption { get; init; }

    /// <summary>The proposal that a correction interrupted. It is made again if it still stands.</summary>
    public Proposal? ToProposeAgain { get; init; }

    /// <summary>The thing that, by the listed values, blocks every split. Set only before any question.</summary>
    public int? Blocker { get; init; }

    /// <summary>Whether bids, a coin or an agreement have divided this pile.</summary>
    public bool IsDecided { get; init; }

    /// <summary>What the responder took, until its fate is known.</summary>
    public Bundle? Undercut { get; init; }

    public int FruitlessRounds { get; init; }

    public int StallsAfter { get; init; } = DragsAfter;

    /// <summary>What the procedure keeps in the open about this pile.</summary>
    public IProcedureState? OfProcedure { get; init; }

    /// <summary>The split of the pile, while the whole is being checked.</summary>
    public ByParty<Bundle> Divided { get; init; } = ByParty.Nothing;

    /// <summary>Undercuts that did not leave the proposer enough.</summary>
    public ImmutableList<(Party Responder, Bundle Take)> TurnedDown { get; init; } = [];

    public Party? Responder => Proposal?.Proposer.Other();

    public ByParty<Bundle>? SplitByUndercut =>
        Undercut is { } take ? ByParty.Split(Pile, Responder!.Value, take) : null;
}
