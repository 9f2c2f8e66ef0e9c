namespace NegotiationApp.Web.Status;

internal static class DueDates
{
    public static string Sentence(Words words, DueDate due) => due.For switch
    {
        Milestone.List => words.Say("The list is to be confirmed by {0}.", due.On),
        Milestone.Split => words.Say("A split is to be reached by {0}.", due.On),
        _ => words.Say("Signatures are due by {0}.", due.On),
    };
}
