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
        var opened = ByParty.Each(_ => new List<Answer>());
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

                Collect(opened, step.Version <= now.OpenUpTo ? happened : null);
            }

            state = state.Evolve(step);
        }

        return new Replay(frames, now.OpenUpTo == 0 ? null : PartingsOf(opened));
    }

    private static void Collect(ByParty<List<Answer>> opened, SessionEvent? happened)
    {
        if (happened is PrivateEvent { Party: var party })
        {
            opened[party].AddRange(new[]
            {
                (happened as QuestionAnswered)?.Answer ?? (happened as AnswerImplied)?.Answer,
            }.OfType<Answer>());
            opened[party].RemoveAll(answer => answer.Id == (happened as AnswerTakenBack)?.AnswerId);
            if (happened is AnswerOverruled overruled)
            {
                opened[party].RemoveAll(overruled.Dropped.Contains);
                opened[party].Add(overruled.Answer);
            }
        }
    }

    private static List<Parting> PartingsOf(ByParty<List<Answer>> answers) => [.. (
        from pile in answers.First.Select(answer => answer.Bundle | answer.Rest).Distinct()
        let knowledge = answers.Map(own => new Knowledge(pile, own))
        from party in Parties.Both
        from side in knowledge[party].Sides(enough: true)
        where knowledge[party.Other()].IsEnough(side) == false
        orderby side.Count
        select new Parting(party, side)).Distinct()];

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
