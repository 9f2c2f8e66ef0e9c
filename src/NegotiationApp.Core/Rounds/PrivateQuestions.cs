using NegotiationApp.Core.Answering;
using NegotiationApp.Core.Search;

namespace NegotiationApp.Core.Rounds;

/// <summary>
/// The phase in which each party rates and answers alone. Nothing asked here depends on the other party's answers.
/// </summary>
internal static class PrivateQuestions
{
    /// <summary>
    /// About how many questions decide every bundle: a curve through the measurements in docs/figures.md.
    /// </summary>
    public static int ToDecideAll(int pileSize) =>
        (int)Math.Round(0.43 * Math.Pow(1.6165, Math.Min(pileSize, Limits.SimplifiedPile)));

    /// <param name="ask">Puts a party's next question, and says whether there was one.</param>
    /// <param name="withNoSplitLeft">What to do if both have finished, and their answers rule out every split.</param>
    public static void Advance(Decision decision, Func<Decision, Party, bool> ask, Action<Decision> withNoSplitLeft)
    {
        var pile = decision.State.Play.Pile;
        foreach (var party in Parties.Both.Where(party =>
            !decision.State[party].Ready && decision.State.Secrets[party].Prompt is null))
        {
            if (decision.State.Secrets[party].Rating is null && pile.Count > 1)
            {
                decision.Ask(party, new Prompt(MoveKind.RateItems) { Items = pile });
            }
            else if (decision.State.Secrets[party].Deferred.FindLast(
                question => Asking.IsOpen(decision.State, party, question)) is { } again)
            {
                decision.Ask(party, again);
            }
            else if (!ask(decision, party))
            {
                decision.Emit(new QuestionsFinished(party));
            }
        }

        if (!decision.State.Parties.All(party => party.Ready))
        {
            return;
        }

        if (!OpenSplits.Of(decision.State).Any)
        {
            withNoSplitLeft(decision);
        }
        else if (!decision.State.HasOpenPrompt && !Resuming.Restore(decision))
        {
            decision.Emit(FirstTurn(decision));
        }
    }

    // On the pages, whoever has just finished is here, and the other may not be back for a day.
    private static PublicEvent FirstTurn(Decision decision) => decision.State switch
    {
        { Play.HasTurn: true } => new RoundsResumed(),
        { Setup: { OnThePages: true, AsksShort: true } } when decision.Step.Receipt?.Party is { } last =>
            new LastToFinishBegan(last),
        _ => new CoinTossed(decision.Random.TossCoin()),
    };
}

internal sealed record QuestionsFinished(Party Party) : PublicEvent
{
    public override Rule When() => Rule.ByTheApp.In(Phase.Questions);

    public override PublicState Apply(PublicState state) =>
        state.With(Party, own => own with { Ready = true })
            .WithSecrets(Party, own => own with { Inquiry = own.Inquiry with { Left = 0 } });

    public override Phrase Tell(PublicState before) => EventCode.QuestionsFinished.With(before.NameOf(Party));
}

/// <summary>Both have answered, and a coin says who goes first.</summary>
internal sealed record CoinTossed(Party Winner) : PublicEvent
{
    public override Rule When() =>
        Rule.ByTheApp.In(Phase.Questions)
            .If(state => !state.Play.HasTurn && state.Parties.All(party => party.Ready), RefusalCode.OutOfTurn);

    public override PublicState Apply(PublicState state) =>
        state.WithBothSecrets(own => own with { AskedThisRound = 0 }) with
        {
            Phase = Phase.Proposals,
            Play = state.Play with { Turn = Winner, HasTurn = true, Interruption = null },
        };

    public override Phrase Tell(PublicState before) => EventCode.CoinTossed.With(before.NameOf(Winner));
}

internal sealed record LastToFinishBegan(Party Party) : PublicEvent
{
    public override Rule When() => new CoinTossed(Party).When().If(state => state.Setup.OnThePages);

    public override PublicState Apply(PublicState state) => new CoinTossed(Party).Apply(state);

    public override Phrase Tell(PublicState before) => EventCode.LastToFinishBegan.With(before.NameOf(Party));
}
