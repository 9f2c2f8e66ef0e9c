namespace NegotiationApp.Core.Preferences;

internal sealed record QuestionAnswered(Party Party, Answer Answer) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.With(Party, own => own with { Answers = own.Answers.Add(Answer), Answered = own.Answered + 1, AskedThisRound = own.AskedThisRound + 1 });
}

/// <summary>What a response says of its maker's preferences.</summary>
internal sealed record AnswerImplied(Party Party, Answer Answer) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.With(Party, own => own with { Answers = own.Answers.Add(Answer) });
}

internal sealed record AnswerTakenBack(Party Party, string AnswerId) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.With(Party, own => own with
    {
        Answers = own.Answers.RemoveAll(answer => answer.Id == AnswerId),
        Answered = own.Answered - 1,
        Ready = false,
        Prompt = null,
    });
}
