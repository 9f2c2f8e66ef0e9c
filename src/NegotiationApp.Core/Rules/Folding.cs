namespace NegotiationApp.Core.Rules;

/// <summary>
/// The one fold, for live play and replay alike. It asks no rule, so a stored session always opens as it was.
/// </summary>
internal static class Folding
{
    public static SessionState Evolve(this SessionState state, Step step)
    {
        var next = NotingTheFacts(step.Events.Aggregate(state.Begin(step), Evolve));

        DateTimeOffset? WaitedSince(Party party) =>
            !next.WaitsFor(party) ? null
            : step.Receipt is { PromptId.Length: > 0 } && step.Receipt.Party == party ? step.At
            : state.Secrets[party].WaitedSince ?? step.At;

        var fingerprint = next.Revision == step.Version ? step.Hash : state.Fingerprint;
        return next with
        {
            Spending = step.Receipt is { } made ? state.Spending.After(made.Party, step.Size) : state.Spending,
            LastDue = next.Due,
            HasHadASplit = state.HasHadASplit || next.Phase == Phase.Settled,
            Head = step.Hash ?? state.Head,
            Fingerprint = next.Outcome is null ? null : fingerprint,
            ClosingHash = state.ClosingHash ?? (next.Phase == Phase.Signed ? step.Hash : null),
            Secrets = ByParty.Each(party => next.Secrets[party] with { WaitedSince = WaitedSince(party) }),
        };
    }

    /// <summary>Opens a step: its move is now spent, and the prompt that it answered leaves.</summary>
    public static SessionState Begin(this SessionState state, Step step)
    {
        state = state.Begin(step.Version, step.At);
        if (step.Receipt is not { PromptId: var id, Digest: var digest } receipt)
        {
            return state;
        }

        return receipt.Party is not { } party
            ? state with { MediatorDigests = state.MediatorDigests.SetItem(id, digest) }
            : state.WithSecrets(party, own => own with
            {
                Digests = own.Digests.SetItem(id, digest),
                MovedAt = id is "" ? own.MovedAt : step.Version,
                Prompt = id is not "" && own.Prompt?.Id == id ? null : own.Prompt,
            });
    }

    /// <summary>Any step calls off an announced deletion.</summary>
    public static T Begin<T>(this T state, int version, DateTimeOffset at)
        where T : PublicState => state with
        {
            Version = version,
            At = at,
            DeleteOn = null,
            DeletionWasAnnounced = state.DeleteOn is not null,
            JustAgreed = null,
            JustSettledLine = null,
        };

    public static SessionState Evolve(this SessionState state, SessionEvent happened) =>
        happened is PrivateEvent secret ? secret.Apply(state) : state.Evolve((PublicEvent)happened);

    public static T Evolve<T>(this T state, PublicEvent happened)
        where T : PublicState
    {
        var told = new Happening(state.Version, state.At, happened.Tell(state));
        return (T)Rulebook.Of(state).Apply(happened, state with { Timeline = state.Timeline.Add(told) });
    }

    private static SessionState NotingTheFacts(SessionState state)
    {
        var areNew = state.EarlierFacts is not [.., var last] || last.Facts != state.Facts;
        var isSaving = state.Options.Saved is [.., var latest] && latest.Id == state.Version;
        var hasOptions = state.Options.Saved.Count > 0 || state is { Setup.OnThePages: true, Rulebook: null };
        return !areNew && !isSaving ? state : state with
        {
            EarlierFacts = state.EarlierFacts.Add((state.Version, state.Facts)),
            Revision = hasOptions && state.Outcome is null ? state.Version : state.Revision,
        };
    }
}
