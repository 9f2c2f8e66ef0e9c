using NegotiationApp.Core.Beliefs;

namespace NegotiationApp.Core.State;

/// <summary>The beliefs about the parties of a session.</summary>
internal static class Tastes
{
    public static Belief BeliefOf(this SessionState state, Party party) => state.BeliefOf(party, state.Play.Pile);

    /// <summary>From one party's own evidence alone.</summary>
    public static Belief BeliefOf(this SessionState state, Party party, Bundle pile) =>
        new(new Evidence(
            pile, state.Items, state.Setup.ShareOf(party), state.Setup.Judgement(), state.Secrets[party].Testimony()));

    /// <summary>
    /// From both parties' evidence. What is built on this can reveal something of each to the other, so a correction
    /// after that is no longer free.
    /// </summary>
    public static JointBelief BeliefOfBoth(this SessionState state, Bundle pile) =>
        new(ByParty.Each(party => state.BeliefOf(party, pile)));

    private static Judgement Judgement(this Setup setup) =>
        setup.AsksShort ? Beliefs.Judgement.Rough : Beliefs.Judgement.Careful;

    private static Testimony Testimony(this SecretPartyState own) => new(
        Ratings: [.. new[] { own.Rating, own.SecondRating }.OfType<Rating>()],
        Handfuls: own.ShortAnswers.Concat(own.Trades.Select(trade => trade.AsAnswer())),
        Wholes: own.Answers.Concat(own.Checks));
}
