namespace NegotiationApp.Core.Settlement;

[JsonConverter(typeof(CamelCase<OutcomeKind>))]
internal enum OutcomeKind
{
    EnvyFree,
    Deadlock,
}

/// <summary>How a procedure ended.</summary>
internal sealed record Outcome(OutcomeKind Kind)
{
    /// <summary>Each party's items, in party order.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public ByParty<Bundle>? Bundles { get; init; }

    /// <summary>In a deadlock, an item without which nothing is enough for either party.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public int? StickingItem { get; init; }
}

internal sealed record OutcomeReached(Outcome Outcome) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state.WithBoth(own => own with { Prompt = null }) with
    {
        Phase = Outcome.Kind == OutcomeKind.Deadlock ? Phase.Deadlock : Phase.Settled,
        Outcome = Outcome,
        Play = state.Play with { Proposal = null, Undercut = null },
    };
}
