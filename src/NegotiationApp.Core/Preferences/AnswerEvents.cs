namespace NegotiationApp.Core.Preferences;

internal sealed record QuestionAnswered(Party Party, Answer Answer) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.With(Party, own => own with
    {
        Answers = own.Answers.Add(Answer),
        Answered = own.Answered + 1,
        AskedThisRound = own.AskedThisRound + 1,
        Given = own.Given.Add(Answer.Id),
        Inquiry = state.Terms.AsksShort ? own.Inquiry : own.Inquiry.Counted(1),
    });

    public override Phrase? Tell(object who, SessionState state) => Recall.Of(Answer, state.Items, who);
}

/// <summary>What a response says of its maker's preferences.</summary>
internal sealed record AnswerImplied(Party Party, Answer Answer) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.With(Party, own => own with { Answers = own.Answers.Add(Answer) });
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
}

internal sealed record ShortAnswered(Party Party, Answer Answer) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.With(Party, own => own with
    {
        ShortAnswers = own.ShortAnswers.Add(Answer),
        Answered = own.Answered + 1,
        Given = own.Given.Add(Answer.Id),
        Inquiry = own.Inquiry.Counted(1),
    });

    public override Phrase? Tell(object who, SessionState state) => Recall.Of(Answer, state.Items, who);
}

/// <summary>The end of the questions is in sight, or the party has asked for more: this many are left.</summary>
internal sealed record QuestionsCounted(Party Party, int Left) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.With(Party, own => own with { Inquiry = own.Inquiry with { Left = Left }, Ready = own.Ready && Left == 0 });
}

/// <summary>A second or third answer to a whole question. It steers, and decides only whether the first one stands.</summary>
internal sealed record AnswerChecked(Party Party, Answer Answer) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.With(Party, own => own with { Checks = own.Checks.Add(Answer), Answered = own.Answered + 1 });

    public override Phrase? Tell(object who, SessionState state) =>
        Told.AskedAgain.With(Recall.Of(Answer, state.Items, who));
}

/// <summary>Two answers went against the first. The last takes the place of all that it contradicts, which then only steer.</summary>
internal sealed record AnswerOverruled(Party Party, IReadOnlyList<Answer> Dropped, Answer Answer) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.With(Party, own => own with
    {
        Answers = own.Answers.Replace(Dropped[0], Answer).RemoveRange(Dropped),
        Given = own.Given.Add(Answer.Id),
        Checks = own.Checks.Remove(Answer).AddRange(Dropped),
    });

    public override Phrase? Tell(object who, SessionState state) => Told.Overruled.With();
}
