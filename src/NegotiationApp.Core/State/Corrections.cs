namespace NegotiationApp.Core.State;

/// <summary>One party's second thoughts. All of this is public.</summary>
internal sealed record Corrections
{
    // Going back into the rounds shows a party new questions, which hint at the other's taste. So even a correction
    // that follows no news counts after this many.
    private const int FreeResumptions = 3;

    public int Count { get; init; }

    public int Allowed { get; init; } = Limits.Corrections;

    /// <summary>Something built on their answers has been shown to both since their last correction.</summary>
    public bool HasNews { get; init; }

    /// <summary>
    /// How many corrections in a row were free, because nothing new had been shown since the one before.
    /// </summary>
    public int Uncounted { get; init; }

    public bool NextCounts => HasNews || Uncounted >= FreeResumptions;

    public Corrections AfterOne() =>
        NextCounts
            ? this with { Count = Count + 1, HasNews = false, Uncounted = 0 }
            : this with { Uncounted = Uncounted + 1 };
}

/// <summary>Where play stood when a correction came, so that it can go on from there.</summary>
/// <param name="Split">A split that was fair by answers.</param>
/// <param name="Divided">A split of the pile whose whole was being checked.</param>
internal sealed record Interruption(Outcome? Split, ByParty<Bundle>? Divided, Proposal? Proposal);

internal static class Correcting
{
    /// <summary>Why a party cannot change what they said.</summary>
    public static Refusal? NoCorrection(this PublicState state, Party party) => state switch
    {
        { IsOver: true } => Refusal.Conflict(RefusalCode.Over),
        { Phase: Phase.List or Phase.FirstPass or Phase.Picks } or { Phase: Phase.Stalled, Play.Blocker: not null } =>
            Refusal.Conflict(RefusalCode.NothingToTakeBack),
        _ when state[party].Signature is not null => Refusal.Conflict(RefusalCode.SignedNoCorrection),
        { IsBeyondAnswers: true } or { Play.Pile.Count: 0, SettledBefore.Count: > 0 } =>
            Refusal.Conflict(RefusalCode.WouldUndoResult, state.NameOf(party.Other())),
        { InPlay.Count: 0, HandedOut.NeedsWholeCheck: false } => Refusal.Conflict(RefusalCode.NothingToTakeBack),
        _ when state.Corrections[party] is { NextCounts: true } own && own.Count >= own.Allowed =>
            Refusal.Conflict(RefusalCode.TooManyCorrections, own.Count, state.NameOf(party.Other())),
        _ => null,
    };

    /// <summary>Whether an answer says that the party's agreed side is not enough, and so bars confirming it.</summary>
    public static bool CanOnlyForget(this PublicState state, Party party, Answer answer) =>
        state is { IsBeyondAnswers: true, Outcome: { Kind: OutcomeKind.Adjusted, Bundles: { } sides } }
        && new Knowledge(sides.Together(), [answer]).IsEnough(sides[party]) is false;

    /// <summary>
    /// Whether the other party is told of a correction. They are not while this party is still answering in private and
    /// nothing has been built on the answers.
    /// </summary>
    public static bool CorrectionIsTold(this SessionState state, Party party) =>
        state.HeadStartOf(party) is null && (state.Phase != Phase.Questions || state.Corrections[party].HasNews);

    /// <summary>Notes that something built on the answers has been shown to both.</summary>
    public static PublicState WithNews(this PublicState state) =>
        state with { Corrections = state.Corrections.Map(own => own with { HasNews = true }) };
}
