namespace NegotiationApp.Core.Rules;

internal static class Dates
{
    /// <summary>Refuses a date for something to be done that has passed, or that nobody could plan for.</summary>
    public static Refusal? Check(DateOnly? date, PhraseCode what, PublicState state)
    {
        var today = DateOnly.FromDateTime(state.At.UtcDateTime);
        return date < EarliestToday(state) ? Refusal.Invalid(RefusalCode.DateInThePast, what, date)
            : date > today.AddYears(Limits.YearsAhead) ? Refusal.Invalid(RefusalCode.DateTooFar, what, Limits.YearsAhead)
            : null;
    }

    // Nobody's time zone is known, so a day has passed only once it has everywhere.
    private static DateOnly EarliestToday(PublicState state) => DateOnly.FromDateTime(state.At.UtcDateTime.AddHours(-12));
}
