namespace NegotiationApp.Core.Answering;

/// <param name="AnswerId">Null for the last answer.</param>
internal sealed record TakeBack(string? AnswerId) : IMove
{
    /// <summary>Allowed until something built on both parties' answers has been shown to either.</summary>
    public static bool IsPossible(SessionState state, Party party) =>
        state.Phase == Phase.Questions && !state.Parties.All(each => each.Ready) && Revocable(state, party).Any();

    public Refusal? Decide(Decision decision, Mover mover)
    {
        var (state, party) = (decision.State, mover.Party);
        if (!IsPossible(state, party))
        {
            return Refusal.Conflict(
                state.Phase == Phase.List || (state.Phase == Phase.Questions && !Revocable(state, party).Any())
                ? Why.NothingToTakeBack
                : Why.TooLateToTakeBack);
        }

        if (Revocable(state, party).LastOrDefault(answer => AnswerId is null || answer.Id == AnswerId) is not { } taken)
        {
            return Refusal.Conflict(Why.NoSuchAnswer);
        }

        decision.Emit(new AnswerTakenBack(party, taken.Id));
        var left = decision.State.KnowledgeOf(party);
        var remaining = 1 + (state[party].Prompt?.Remaining ?? 0);
        if (state[party].ShortAnswers.Contains(taken))
        {
            decision.Ask(party, Asking.Short(taken.Bundle, taken.Rest) with { Remaining = remaining });
        }
        else if (taken.Facts().Any(fact => left.Judge(fact.Side) is null))
        {
            decision.Ask(party, Asking.Whole(state, taken.Bundle) with { Remaining = remaining });
        }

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

internal sealed record AnswerTakenBack(Party Party, string AnswerId) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.With(Party, own =>
    {
        var whole = own.Answers.Find(answer => answer.Id == AnswerId);
        return own with
        {
            Answers = own.Answers.RemoveAll(answer => answer.Id == AnswerId),
            ShortAnswers = own.ShortAnswers.RemoveAll(answer => answer.Id == AnswerId),
            Checks = own.Checks.RemoveAll(check => check.Bundle == whole?.Bundle && check.Rest == whole.Rest),
            Given = own.Given.Remove(AnswerId),
            Answered = own.Answered - 1,
            Inquiry = state.Terms.AsksShort && whole is not null ? own.Inquiry : own.Inquiry.Counted(-1),
            Ready = false,
            Prompt = null,
        };
    });

    public override Phrase? Tell(object who, SessionState state) => Told.TookBack.With(who);

    public override bool CanBeOpened() => true;
}
