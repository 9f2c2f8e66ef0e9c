namespace NegotiationApp.Contracts.Phrases;

internal static class Recall
{
    /// <summary>What someone said: by default, the reader.</summary>
    public static Phrase Of(Answer answer, ItemList items, object? who = null)
    {
        var (bundle, rest) = (new Names(answer.Bundle, items), new Names(answer.Rest, items));
        who ??= PhraseCode.You;
        return answer.Verdict switch
        {
            Verdict.Better => EventCode.Chose.With(who, bundle, rest),
            Verdict.Worse => EventCode.Chose.With(who, rest, bundle),
            Verdict.Equal => EventCode.FoundEqual.With(who, bundle, rest),
            Verdict.Enough => EventCode.SaidEnough.With(who, bundle),
            _ => EventCode.SaidNotEnough.With(who, bundle),
        };
    }
}
