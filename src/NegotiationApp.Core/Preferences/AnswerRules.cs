namespace NegotiationApp.Core.Preferences;

/// <summary>Giving private answers, and taking them back.</summary>
internal static class AnswerRules
{
    private static readonly Refusal EverythingIsEnough = Refusal.Conflict(Why.EverythingIsEnough);

    /// <summary>With unequal claims, preference alone cannot tell whether a side is enough.</summary>
    public static Prompt Question(SessionState state, Bundle pile, Bundle bundle) =>
        new(state.Terms.EqualClaims ? MoveKind.Compare : MoveKind.Enough) { Bundle = bundle, Rest = pile - bundle };

    public static Prompt ShortQuestion(Bundle bundle, Bundle rest) => new(MoveKind.Compare) { Bundle = bundle, Rest = rest, Short = true };

    public static Refusal? Compare(Decision decision, Party party, Prompt prompt, Move move) => move.Answer switch
    {
        Preferred.Bundle => Record(decision, party, prompt, Verdict.Better),
        Preferred.Rest => Record(decision, party, prompt, Verdict.Worse),
        Preferred.Equal => Record(decision, party, prompt, Verdict.Equal),
        _ => Refusal.Missing("answer", Expected.Preference),
    };

    public static Refusal? Enough(Decision decision, Party party, Prompt prompt, Move move) =>
        move.Enough is { } enough ? Record(decision, party, prompt, enough ? Verdict.Enough : Verdict.NotEnough) : Refusal.Missing("enough", Expected.TrueOrFalse);

    /// <summary>Allowed until something built on both parties' answers has been shown to either.</summary>
    public static bool CanTakeBack(SessionState state, Party party) =>
        state.Phase == Phase.Questions && !state.Parties.All(each => each.Ready) && Revocable(state, party).Any();

    public static Refusal? TakeBack(Decision decision, Party party, Move move)
    {
        var state = decision.State;
        if (!CanTakeBack(state, party))
        {
            return Refusal.Conflict(state.Phase == Phase.List || (state.Phase == Phase.Questions && !Revocable(state, party).Any())
                ? Why.NothingToTakeBack
                : Why.TooLateToTakeBack);
        }

        if (Revocable(state, party).LastOrDefault(answer => move.AnswerId is null || answer.Id == move.AnswerId) is not { } taken)
        {
            return Refusal.Conflict(Why.NoSuchAnswer);
        }

        decision.Emit(new AnswerTakenBack(party, taken.Id));
        var left = decision.State.KnowledgeOf(party);
        var remaining = 1 + (state[party].Prompt?.Remaining ?? 0);
        if (state[party].ShortAnswers.Contains(taken))
        {
            decision.Ask(party, ShortQuestion(taken.Bundle, taken.Rest) with { Remaining = remaining });
        }
        else if (taken.Facts().Any(fact => left.Judge(fact.Side) is null))
        {
            decision.Ask(party, Question(state, state.Play.Pile, taken.Bundle) with { Remaining = remaining });
        }

        return null;
    }

    /// <summary>Refuses an answer that the party's earlier ones rule out, naming the one in the way.</summary>
    public static Refusal? Contradiction(SessionState state, Party party, Answer answer)
    {
        if (new Knowledge(answer.Bundle | answer.Rest, state[party].Answers).Against(answer) is not { } fact)
        {
            return null;
        }

        if (fact.Because is not { } earlier)
        {
            return EverythingIsEnough;
        }

        var canTakeBack = CanTakeBack(state, party);
        var advice = canTakeBack ? Term.ChooseOrTakeBack : Term.ChooseDifferently;
        return Refusal.Conflict(Why.Contradiction, Recall.Of(earlier, state.Items), advice)
            with
        { Contradicts = earlier, CanTakeBack = canTakeBack };
    }

    private static Refusal? Record(Decision decision, Party party, Prompt prompt, Verdict verdict)
    {
        var answer = new Answer(prompt.Id, prompt.Bundle!, prompt.Rest!, verdict);
        if (prompt.Short is true)
        {
            return decision.Accept(new ShortAnswered(party, answer));
        }

        if (prompt.Check is not { } check)
        {
            return Contradiction(decision.State, party, answer) ?? decision.Accept(new QuestionAnswered(party, answer));
        }

        if (new Knowledge(decision.State.Play.Pile, []).Against(answer) is not null)
        {
            return EverythingIsEnough;
        }

        Rechecks.Record(decision, party, check, answer);
        return null;
    }

    /// <summary>The answers that bear on this pile, oldest first.</summary>
    private static IEnumerable<Answer> Revocable(SessionState state, Party party)
    {
        var own = state[party];
        var handfuls = own.ShortAnswers.Where(answer => (answer.Bundle | answer.Rest).IsSubsetOf(state.Play.Pile));
        return handfuls.Concat(state.KnowledgeOf(party).Answers).OrderBy(answer => own.Given.IndexOf(answer.Id));
    }
}
