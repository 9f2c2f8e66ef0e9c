namespace NegotiationApp.Core.Settlement;

/// <summary>A last check on a split that rests on answers. One that rests on bids, or on both confirming it, is not checked here.</summary>
internal static class Promise
{
    /// <summary>Throws rather than let a step call a split envy-free by answers that do not say so.</summary>
    public static void Keep(SessionState state)
    {
        if (state.Revision != state.Version
            || state.Outcome is not { Basis: FairnessBasis.Answers, Bundles: { } sides } outcome)
        {
            return;
        }

        var judged = outcome.Covered();
        if (Parties.Both.Any(party =>
            new Knowledge(judged, state.Secrets[party].Answers).IsEnough(sides[party] & judged) != true))
        {
            throw new InvalidOperationException(
                "A split was about to be called envy-free without both parties' answers saying so.");
        }
    }
}
