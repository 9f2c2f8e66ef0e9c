namespace NegotiationApp.Core.Rules;

/// <summary>
/// The one fold, for live play and replay alike. It asks no rule, so a stored session always opens as it was.
/// </summary>
internal static class Folding
{
    public static SessionState Evolve(this SessionState state, Step step)
    {
        var next = step.Events.Aggregate(state.Begin(step), Evolve);

        DateTimeOffset? WaitedSince(Party party) =>
            !next.WaitsFor(party) ? null
            : step.Receipt is { PromptId.Length: > 0 } && step.Receipt.Party == party ? step.At
            : state[party].WaitedSince ?? step.At;

        var fingerprint = next.Revision == step.Version ? step.Hash : state.Fingerprint;
        return next with
        {
            Spending = step.Receipt is { } made ? state.Spending.After(made.Party, step.Size) : state.Spending,
            HasHadASplit = state.HasHadASplit || next.Phase == Phase.Settled,
            Head = step.Hash ?? state.Head,
            Fingerprint = next.Outcome is null ? null : fingerprint,
            ClosingHash = state.ClosingHash ?? (next.Phase == Phase.Signed ? step.Hash : null),
            Parties = ByParty.Each(party => next[party] with { WaitedSince = WaitedSince(party) }),
        };
    }

    /// <summary>
    /// Opens a step: its move is now spent, the prompt that it answered leaves, and an announced deletion is off.
    /// </summary>
    public static SessionState Begin(this SessionState state, Step step)
    {
        state = state with
        {
            Version = step.Version,
            At = step.At,
            DeleteOn = null,
            DeletionWasAnnounced = state.DeleteOn is not null,
            JustAgreed = null,
        };
        if (step.Receipt is not { } receipt)
        {
            return state;
        }

        state = state with { Digests = state.Digests.SetItem((receipt.Party, receipt.PromptId), receipt.Digest) };
        return receipt is { Party: { } party, PromptId.Length: > 0 }
            ? state.With(party, own =>
                own with { MovedAt = step.Version, Prompt = own.Prompt?.Id == receipt.PromptId ? null : own.Prompt })
            : state;
    }

    public static SessionState Evolve(this SessionState state, SessionEvent happened) => happened is PublicEvent seen
        ? seen.Apply(
            state with { Timeline = state.Timeline.Add(new Happening(state.Version, state.At, seen.Tell(state))) })
        : happened.Apply(state);
}
