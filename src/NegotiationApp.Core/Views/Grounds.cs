namespace NegotiationApp.Core.Views;

/// <summary>Which of a party's own answers the present result rests on. It is worked out from theirs alone.</summary>
internal static class Grounds
{
    public static IEnumerable<Answer> Of(SessionState state, Party party) =>
        Facts(state, party).Select(fact => fact.Because).OfType<Answer>();

    /// <summary>The same for an ending, which need not be the present result.</summary>
    public static IEnumerable<Answer> Of(Knowledge knowledge, Bundle? ownSide) =>
        (ownSide is null ? LargestRefused(knowledge) : Deciding(knowledge, ownSide))
            .Select(fact => fact.Because)
            .OfType<Answer>()
            .Distinct();

    private static IEnumerable<Fact> Facts(SessionState state, Party party) => state switch
    {
        { Outcome: { Basis: FairnessBasis.Answers, Bundles: { } sides } split } =>
            Deciding(new Knowledge(split.Covered(), state.Secrets[party].Answers), sides[party] & split.Covered()),
        { Outcome.Basis: FairnessBasis.WholeSplit, Phase: Phase.Deadlock } =>
            new Knowledge(state.UnderWholeCheck, state.Secrets[party].Answers).Facts,
        { Outcome.Kind: OutcomeKind.Deadlock } => LargestRefused(state.KnowledgeOf(party)),
        { Play.Proposal: { } proposal } =>
            Deciding(
                state.KnowledgeOf(party), ByParty.Split(state.Play.Pile, proposal.Proposer, proposal.Bundle)[party]),
        _ => [],
    };

    private static IEnumerable<Fact> Deciding(Knowledge knowledge, Bundle side) =>
        knowledge.Judge(side) is { } fact ? [fact] : [];

    private static IEnumerable<Fact> LargestRefused(Knowledge knowledge) =>
        knowledge.Facts.Where(fact => !fact.Enough && !knowledge.Sides(enough: false).Any(fact.Side.IsSmallerThan));
}
