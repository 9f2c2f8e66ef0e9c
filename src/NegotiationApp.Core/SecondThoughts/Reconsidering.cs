using NegotiationApp.Core.Answering;
using NegotiationApp.Core.Procedures.Guided;

namespace NegotiationApp.Core.SecondThoughts;

/// <summary>
/// A party changes a rating or a short answer after the result. That stays private, and voids no signature, unless it
/// puts their side in doubt. Then it is a correction, and they are asked about that side again.
/// </summary>
/// <param name="Things">The part that their new evidence is about.</param>
/// <param name="Before">How their side of it looked until now.</param>
internal sealed record Reconsidering(Bundle Things, Outlook Before) : IProcedureState
{
    // A side is in doubt once it is this unlikely to be enough, if the new evidence has made it less likely.
    private const double Doubtful = 0.8;
    private const double NoticeablyLess = 0.05;

    // Else accepting a suggestion would cut this short, and could reopen the result that was just accepted.
    public bool OutlastsAChangeOfResult => true;

    /// <summary>False, and nothing begins, unless there is a result that rests on their answers.</summary>
    public static bool Begins(Decision decision, Party party, PartReopened? earlierPart)
    {
        var state = earlierPart?.ApplyTo(decision.State) ?? decision.State;
        if (state is not { Phase: Phase.Settled, Trading: null, Outcome.Basis: FairnessBasis.Answers, Play.Pile.Count: > 1 })
        {
            return false;
        }

        if (decision.State.Secrets[party].OfProcedure is not Reconsidering)
        {
            decision.Emit(new ReconsideringBegan(party, state.Play.Pile, Outlook.Of(state, party, state.Play.Pile)));
        }

        return true;
    }

    public static void Advance(Decision decision)
    {
        foreach (var party in Parties.Both)
        {
            if (decision.State.Phase == Phase.Settled
                && decision.State.Secrets[party] is { Prompt: null, OfProcedure: Reconsidering begun })
            {
                begun.GoOn(decision, party);
            }
        }
    }

    private void GoOn(Decision decision, Party party)
    {
        var own = decision.State.Secrets[party];
        if (own.Rating is null)
        {
            decision.Ask(party, new Prompt(MoveKind.RateItems) { Items = Things });
        }
        else if (own.RatesAgain
            && decision.State.Setup.AsksShort
            && SecondRating.Favourites(own.Rating, Things) is { } favourites)
        {
            decision.Ask(party, new Prompt(MoveKind.RateItems) { Items = favourites, Favourites = true });
        }
        else if (own.Deferred.FindLast(question => Asking.IsOpen(decision.State, party, question)) is { } again)
        {
            decision.Ask(party, again);
        }
        else
        {
            Conclude(decision, party);
        }
    }

    private void Conclude(Decision decision, Party party)
    {
        var now = Outlook.Of(decision.State, party, Things);
        var isInDoubt = now.ChanceEnough < Math.Min(Doubtful, Before.ChanceEnough - NoticeablyLess);
        PublicEvent correction =
            Things == decision.State.Play.Pile ? new AnswersCorrected(party) : new PartReopened(party, Things);
        var side = decision.State.Parts.Bundles[party];
        if (!isInDoubt || decision.Accept(correction) is not null)
        {
            var hasWorsened = now.Lead < Before.Lead - NoticeablyLess;
            decision.Emit(new Reconsidered(party, hasWorsened ? Afterthought.MayImprove : Afterthought.Stands));
            return;
        }

        var vouching = decision.State.Secrets[party].Answers.Where(answer =>
            (answer.Bundle | answer.Rest) is var judged
            && judged.Overlaps(Things)
            && new Knowledge(judged, [answer]).IsEnough(side & judged) is true);
        foreach (var id in vouching.Select(answer => answer.Id).Distinct())
        {
            decision.Emit(new AnswerTakenBack(party, id));
        }
    }
}

/// <summary>How a party's side looks by their ratings and short answers, without what they said of it whole.</summary>
internal sealed record Outlook(double ChanceEnough, double Lead)
{
    public static Outlook Of(SessionState state, Party party, Bundle things)
    {
        var side = state.Parts.Bundles[party] & things;
        if (side.Count == 0 || side == things)
        {
            return new(1, 0);
        }

        var belief = state.WithSecrets(party, own => own with { Answers = [], Checks = [] }).BeliefOf(party, things);
        return new(belief.ChanceEnough(side), belief.Lead(side, things - side).Mean);
    }
}

internal sealed record ReconsideringBegan(Party Party, Bundle Things, Outlook Before) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.WithSecrets(Party, own => own with { OfProcedure = new Reconsidering(Things, Before) });
}

internal sealed record Reconsidered(Party Party, Afterthought Finding) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state
        .With(Party, own => own with { Ready = true })
        .WithSecrets(Party, own => own with { OfProcedure = null, Prompt = null, Afterthought = (Finding, state.Version) });
}
