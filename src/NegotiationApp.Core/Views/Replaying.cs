using NegotiationApp.Core.Agreeing;
using NegotiationApp.Core.Answering;
using NegotiationApp.Core.Procedures.Simplified;
using NegotiationApp.Core.SecondThoughts;
using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Views;

internal static class Replaying
{
    /// <summary>The stored events folded again, through the same filter as the live view.</summary>
    public static Replay Of(SessionState now, IEnumerable<Step> steps, Party? viewer)
    {
        var (state, frames, ownSince) = (new SessionState(now.Id), new List<Frame>(), 0);
        foreach (var step in steps)
        {
            var within = state.Begin(step);
            foreach (var happened in step.Events)
            {
                within = within.Evolve(happened);
                if (!Viewing.MaySee(now, viewer, step.Version, happened))
                {
                    continue;
                }

                var view = Viewing.ViewAsItWas(now, within, viewer);
                var sentence = happened is PrivateEvent own
                    ? own.Tell(own.Party == view.You ? PhraseCode.You : within.NameOf(own.Party), within)
                    : within.Timeline[^1].What;
                if (sentence is not null)
                {
                    ownSince = happened is PrivateEvent ? ownSince + 1 : 0;
                    frames.Add(new Frame(
                        $"{within.Timeline.Count}{(ownSince > 0 ? $".{ownSince}" : "")}",
                        step.At,
                        sentence,
                        ownSince > 0,
                        view,
                        SidesAfter(happened, view)));
                }
            }

            state = state.Evolve(step);
        }

        return new Replay(frames);
    }

    /// <summary>Where the items stand at this moment. Those on neither side are still on the table.</summary>
    private static ByParty<Bundle> SidesAfter(SessionEvent happened, SessionView view)
    {
        var split = (happened, view) switch
        {
            (QuestionAnswered { Answer: var answer } e, _) =>
                ByParty.Split(
                    answer.Bundle | answer.Rest,
                    e.Party,
                    answer.Verdict == Verdict.Worse ? answer.Rest : answer.Bundle),
            (BundlePicked e, _) => ByParty.Split(view.Pile, e.Party, e.Bundle),
            (PileDivided e, _) => e.Split,
            (_, { Proposal: { } proposal }) =>
                ByParty.Split(
                    view.Pile, proposal.Proposer, view.Undercut is { } take ? view.Pile - take : proposal.Bundle),
            _ => ByParty.Nothing,
        };
        return view.Outcome?.Bundles?.Map(side =>
            side ^ (happened is TradeDecided { Made: true } trade ? trade.Moved : Bundle.Empty))
            ?? ByParty.Each(party => split[party] | (view.Awarded[party] - split[party.Other()]));
    }
}
