namespace NegotiationApp.Core.Answering;

internal sealed record QuestionAnswered(Party Party, Answer Answer) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.WithSecrets(Party, own => own with
    {
        Answers = own.Answers.Add(Answer),
        Answered = own.Answered + 1,
        AskedThisRound = own.AskedThisRound + 1,
        Given = own.Given.Add(Answer.Id),
        Inquiry = state.Setup.AsksShort ? own.Inquiry : own.Inquiry.Counted(1),
    });

    public override Phrase? Tell(object who, SessionState state) => Recall.Of(Answer, state.Items, who);

    public override bool CanBeOpened() => true;
}

internal sealed record ShortAnswered(Party Party, Answer Answer) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.WithSecrets(Party, own => own with
    {
        ShortAnswers = own.ShortAnswers.Add(Answer),
        Answered = own.Answered + 1,
        Given = own.Given.Add(Answer.Id),
        Inquiry = own.Inquiry.Counted(1),
    });

    public override Phrase? Tell(object who, SessionState state) => Recall.Of(Answer, state.Items, who);

    public override bool CanBeOpened() => true;
}

/// <summary>What a response says of its maker's preferences.</summary>
internal sealed record AnswerImplied(Party Party, Answer Answer) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.WithSecrets(Party, own => own with { Answers = own.Answers.Add(Answer) });

    public override bool CanBeOpened() => true;
}

/// <summary>
/// A second or third answer to a whole question. It informs the belief, and decides whether the first answer stands.
/// </summary>
internal sealed record AnswerChecked(Party Party, Answer Answer) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.WithSecrets(Party, own => own with { Checks = own.Checks.Add(Answer), Answered = own.Answered + 1 });

    public override Phrase? Tell(object who, SessionState state) =>
        EventCode.AskedAgain.With(Recall.Of(Answer, state.Items, who));

    public override bool CanBeOpened() => true;
}

/// <summary>
/// Two answers went against the first. The last takes the place of all that it contradicts, which then only steer.
/// </summary>
internal sealed record AnswerOverruled(Party Party, IReadOnlyList<Answer> Dropped, Answer Answer) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.WithSecrets(Party, own => own with
    {
        Answers = own.Answers.Replace(Dropped[0], Answer).RemoveRange(Dropped),
        Given = own.Given.Add(Answer.Id),
        Checks = own.Checks.Remove(Answer).AddRange(Dropped),
    });

    public override Phrase? Tell(object who, SessionState state) => EventCode.Overruled.With();

    public override bool CanBeOpened() => true;
}
