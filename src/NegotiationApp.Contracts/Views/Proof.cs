using System.Text.Json.Serialization;

namespace NegotiationApp.Contracts.Views;

/// <summary>
/// What the answers show about one pile, and no more. A party's half is null where the viewer may not see it.
/// </summary>
internal sealed record Proof
{
    public required Bundle Pile { get; init; }

    /// <summary>Those that the answers show to be enough with nothing to spare. None for a pile of more than 12.</summary>
    public required ByParty<IReadOnlyList<Bundle>?> MinimalBundles { get; init; }

    /// <summary>Whether a party's answers decide every bundle, so that they have no other minimal one.</summary>
    public required ByParty<bool> DecidesAll { get; init; }

    /// <summary>The few answers that the result rests on.</summary>
    public required ByParty<IReadOnlyList<Answer>?> RestsOn { get; init; }

    /// <summary>Each party's minimal bundles that are known not to be minimal for the other.</summary>
    [JsonIgnore]
    public ByParty<IReadOnlyList<Bundle>> Differing { get; init; } = new([], []);

    /// <summary>Every way to cut a small pile in two.</summary>
    [JsonIgnore]
    public IReadOnlyList<JudgedSplit> Splits { get; init; } = [];

    /// <summary>Null until answers have led to a split or a deadlock.</summary>
    [JsonIgnore]
    public Ending? Ending { get; init; }

    /// <summary>The answers were opened before the present result came about.</summary>
    [JsonIgnore]
    public bool IsOfAnEarlierResult { get; init; }

    [JsonIgnore]
    public bool AreOpen { get; init; }

    [JsonIgnore]
    public bool RulesOutEverySplit => Splits.Count > 0 && Splits.All(split => split.IsRuledOut);
}

/// <param name="Sides">Null in a deadlock.</param>
internal sealed record Ending(Bundle Pile, ByParty<Bundle>? Sides)
{
    /// <summary>The proposal that was accepted or undercut, if the split came straight from one.</summary>
    public Proposal? Proposal { get; init; }

    /// <summary>What the responder gave up, of the side that the proposer had asked for.</summary>
    public Bundle? HandedBack =>
        Proposal is { } proposal && Sides![proposal.Proposer] != proposal.Bundle ? proposal.Bundle & Sides[proposal.Proposer] : null;
}

/// <param name="IsEnough">For each party. Null where their answers do not say, or may not be seen.</param>
internal sealed record JudgedSide(Bundle Things, ByParty<bool?> IsEnough);

internal sealed record JudgedSplit(JudgedSide One, JudgedSide Other)
{
    public bool IsFair => Parties.Both.Any(party => One.IsEnough[party] is true && Other.IsEnough[party.Other()] is true);

    public bool IsRuledOut => Parties.Both.All(party => One.IsEnough[party] is false || Other.IsEnough[party.Other()] is false);
}
