using NegotiationApp.Core.Agreeing;
using NegotiationApp.Core.Options;
using NegotiationApp.Core.Past;
using NegotiationApp.Core.Running;
using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Views;

/// <summary>What a suggestion would lead to. It is worked out by taking it on a copy, so it is what results.</summary>
internal sealed class Previews(SessionState state, Party? viewer) : IPreviews
{
    /// <summary>For the suggestion that is waiting, if one is and it can still be taken.</summary>
    public static NowAndThen? OfWaiting(SessionState state)
    {
        if (state.Suggestion is not { } open)
        {
            return null;
        }

        // A preview ignores a pause: the suggestion leads to the same sums once the session resumes.
        var copy = new Decision(state with { Paused = false }, state.At, Random.Shared).UnderPresentRules();
        var now = copy.State;
        var refusal = new AnswerSuggestion(open.Id, Agrees: true).Decide(copy, new Mover(open.By.Other(), null));
        return refusal is null ? Compare(now, copy.State, copy.Events) : null;
    }

    public NowAndThen? Of(Move suggestion)
    {
        var move = suggestion with { PromptId = Guid.NewGuid().ToString() };
        var step = MoveDispatcher.Decide(state, viewer, move, state.At, Random.Shared).Value;
        return step is null ? null : OfWaiting(state.Evolve(step));
    }

    public Result<Balance> Try(Option option)
    {
        var today = Releases.AsToday(state);
        return OptionChecks.Admit(option, today).Then(admitted => Offering.Sums(admitted, today));
    }

    private static IReadOnlyList<Instalment> InstalmentsIn(PublicState state) =>
        state.AgreedTerms?.ScheduleOf(state.Outcome?.Payment, state.Estate.Currency) ?? [];

    // It is given the public states alone, so it cannot show anything of an answer or a bid.
    private static NowAndThen Compare(PublicState now, PublicState then, IReadOnlyList<SessionEvent> events)
    {
        var startsAgain = events.OfType<PileSet>().Any(set => set.Pile.Overlaps(now.Facts.Undivided));
        return new(Reckoning.Of(now.Facts), Reckoning.Of(then.Facts))
        {
            LapsingSignatures =
                [.. Parties.Both.Where(party => now[party].Signature is not null && then[party].Signature is null)],
            LapsingTerms = events.OfType<TermsLapsed>().Any() ? (now.AgreedTerms!, then.AgreedTerms!) : null,
            Instalments = (InstalmentsIn(now), InstalmentsIn(then)),
            BidsLapse = now.Phase == Phase.Bids && (then.Phase != Phase.Bids || events.Any(happened => happened is ThingsRelisted or OptionTaken)),
            ProposalLapses = now.Play.Proposal is not null && then.Play.Proposal is null,
            AsksAgain = startsAgain && now.Play.Blocker is null && then.Phase == Phase.Questions,
            LosesFairName = now.Outcome is { Bundles: not null, Basis: not null } && then.UnvouchedAs is not null,
        };
    }
}
