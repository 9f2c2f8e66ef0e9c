namespace NegotiationApp.Contracts.Phrases;

internal static class Recall
{
    /// <summary>What someone said: by default, the reader.</summary>
    public static Phrase Of(Answer answer, ItemList items, object? who = null)
    {
        var (bundle, rest) = (new Names(answer.Bundle, items), new Names(answer.Rest, items));
        who ??= Term.You;
        return answer.Verdict switch
        {
            Verdict.Better => Told.Chose.With(who, bundle, rest),
            Verdict.Worse => Told.Chose.With(who, rest, bundle),
            Verdict.Equal => Told.FoundEqual.With(who, bundle, rest),
            Verdict.Enough => Told.SaidEnough.With(who, bundle),
            _ => Told.SaidNotEnough.With(who, bundle),
        };
    }
}
