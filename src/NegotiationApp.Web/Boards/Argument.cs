namespace NegotiationApp.Web.Boards;

/// <summary>A proof in words. Each sentence is said only if the answers in the proof bear it out.</summary>
internal sealed class Argument(Proof proof, Cast cast, Words words)
{
    private const int MostNamed = 8;
    private const int MostAnswers = 3;

    public string Title => proof switch
    {
        { RulesOutEverySplit: true } when IsOfAPart => words.Say("Why “{0}” alone cannot be split fairly", Named(proof.Pile)),
        { RulesOutEverySplit: true } => words.Say("Why no split is fair to both"),
        { Ending.Sides: not null } when FollowsByUndercut => words.Say("Why a fair split had to exist"),
        { Ending.Sides: not null } when Parties.Both.All(IsVouchedFor) => words.Say("Why this split is fair"),
        _ => words.Say("What the answers show"),
    };

    private bool IsOfAPart => !cast.Items.ToDivide.IsSubsetOf(proof.Pile);

    /// <summary>The proposer could spare nothing, and the responder could.</summary>
    private bool FollowsByUndercut => proof.Ending is { HandedBack: not null, Proposal: { } proposal }
        && proof.Differing[proposal.Proposer].Contains(proposal.Bundle)
        && Parties.Both.All(IsVouchedFor);

    public IEnumerable<string> Sentences()
    {
        if (FollowsByUndercut)
        {
            var (proposal, sides) = (proof.Ending!.Proposal!, proof.Ending.Sides!);
            var (proposer, responder) = (cast.Names[proposal.Proposer], cast.Names[proposal.Proposer.Other()]);
            return
            [
                words.Say("{0} asked for “{1}”, and could spare none of it.", proposer, Named(proposal.Bundle)),
                words.Say("Less than that is enough for {0}: “{1}”.", responder, Named(sides[proposal.Proposer.Other()])),
                words.Say("So {0} can take that and hand back “{1}”, and each has a side that is enough.", responder, Named(proof.Ending.HandedBack!)),
            ];
        }

        if (!proof.RulesOutEverySplit)
        {
            return Parties.Both.SelectMany(GroundsOf);
        }

        var ruledOut = words.Say("However these are split, and whoever gets which side, one of the two turns theirs down.");
        return IsOfAPart ? [ruledOut, words.Say("This says nothing of the whole list, which may have a fair split.")] : [ruledOut];
    }

    private bool IsVouchedFor(Party party) =>
        proof.RestsOn[party] is { } answers && (answers.Count > 0 || proof.Ending!.Sides![party] == proof.Pile);

    private IEnumerable<string> GroundsOf(Party party)
    {
        var (name, answers) = (cast.Names[party], proof.RestsOn[party] ?? []);
        foreach (var answer in answers.Take(MostAnswers))
        {
            var side = proof.Ending!.Sides?[party];
            var said = answer.Facts().First(fact => side is null ? !fact.Enough : fact.Enough && fact.Side.IsSubsetOf(side)).Side;
            yield return side is null ? words.Say("By {0}'s answers, this is too little: “{1}”.", name, Named(said))
                : said == side ? words.Say("By {0}'s answers, their side is enough: “{1}”.", name, Named(said))
                : words.Say("By {0}'s answers, even part of their side is enough: “{1}”.", name, Named(said));
        }

        if (answers.Count > MostAnswers)
        {
            yield return words.Say("{0} turned down {1:# more side|# more sides}.", name, answers.Count - MostAnswers);
        }
    }

    private string Named(Bundle things) => words.Names(things, cast.Items, MostNamed);
}
