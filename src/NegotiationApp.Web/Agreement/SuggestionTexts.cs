namespace NegotiationApp.Web.Agreement;

/// <summary>What a suggestion is called, and its two answers. What it would do comes from the comparison.</summary>
internal static class SuggestionTexts
{
    public static string Subject(Suggestion suggestion, SessionView view, Words words)
    {
        var by = view.NameOf(suggestion.By);
        return suggestion switch
        {
            { Terms: not null } => words.Say("{0} suggests these dates and terms", by),
            { Asks: Permission.Partial } => words.Say("{0} asks to sign what is settled, and leave the rest", by),
            { Asks: Permission.Undo } when view.Outcome?.Kind == OutcomeKind.Partial =>
                words.Say("{0} asks to go on with the rest", by),
            { Asks: Permission.Undo } => words.Say("{0} asks to undo what is settled", by),
            { Asks: Permission.Correction } => words.Say("{0} asks to make one more correction", by),
            { Option: not null } => words.Say("{0} suggests this way to settle", by),
            { Item: not null } => words.Say("{0} asks to add something", by),
            { Edit: not null } => words.Say("{0} asks to correct the list", by),
            _ => words.Say("{0} suggests a change", by),
        };
    }

    public static string Declining(Suggestion suggestion, Words words) => suggestion.Terms is null
        ? words.Say("No, leave it")
        : words.Say("Change them");
}
