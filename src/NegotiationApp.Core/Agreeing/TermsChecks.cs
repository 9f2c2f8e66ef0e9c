namespace NegotiationApp.Core.Agreeing;

internal static class TermsChecks
{
    public static AgreementTerms Tidied(AgreementTerms terms) =>
        terms with { FullNames = Trimmed(terms.FullNames), Clauses = terms.Clauses is [] ? null : Trimmed(terms.Clauses) };

    public static Refusal? Objection(SessionState state, AgreementTerms terms) =>
        state is not { Phase: Phase.Settled, Outcome: { } outcome } ? Refusal.Conflict(Why.NoSplitForTerms)
        : terms == (state.AgreedTerms ?? new()) ? Refusal.Invalid(Why.TermsUnchanged)
        : Names(terms.FullNames)
            ?? Dates(terms, DateOnly.FromDateTime(state.At.UtcDateTime))
            ?? Plan(terms, outcome.Payment, state)
            ?? Clauses(terms.Clauses ?? [])
            ?? Choices(terms);

    // A program may send null among the strings.
    private static ValueList<string>? Trimmed(ValueList<string>? texts) =>
        texts is null ? null : [.. texts.Select(text => Typed.OrNull(text) ?? "")];

    private static Refusal? Names(ValueList<string>? names) => names switch
    {
        null => null,
        [var first, var second] => FullNames.Check(first, Term.FirstName) ?? FullNames.Check(second, Term.SecondName),
        _ => Refusal.Invalid(Why.TwoFullNames),
    };

    private static Refusal? Dates(AgreementTerms terms, DateOnly today)
    {
        (Term What, DateOnly? Date)[] dates =
        [
            (Term.HandOverDate, terms.HandOverBy),
            (Term.PayDate, terms.PayBy),
            (Term.TransferDate, terms.TransferBy),
            (Term.RefinanceDate, terms.RefinanceBy),
            (Term.OfferDate, terms.OfferBy),
        ];
        return dates
            .Select(each => each.Date < today ? Refusal.Invalid(Why.DateInThePast, each.What, each.Date)
                : each.Date > today.AddYears(Limits.YearsAhead) ? Refusal.Invalid(Why.DateTooFar, each.What, Limits.YearsAhead)
                : null)
            .FirstOrDefault(refusal => refusal is not null);
    }

    private static Refusal? Plan(AgreementTerms terms, Payment? payment, SessionState state) => terms.Instalments switch
    {
        null => null,
        { Count: < 2 or > Limits.Instalments } => Refusal.Invalid(Why.BadInstalments, Limits.Instalments),
        { Interest: < 0 or > Limits.InterestPercent } => Refusal.Invalid(Why.BadInterest, Limits.InterestPercent),
        _ when payment is not { Amount: > 0 } => Refusal.Invalid(Why.NoPaymentToSpread),
        _ when terms.PayBy is null => Refusal.Invalid(Why.InstalmentsNeedADate),
        var plan when Schedule.Of(payment.Amount, terms.PayBy.Value, plan, state.Estate.Currency) is null =>
            Refusal.Invalid(Why.ScheduleCannotAddUp, state.Money(payment.Amount), plan.Count),
        _ => null,
    };

    private static Refusal? Clauses(ValueList<string> clauses) => clauses.Count > Limits.Clauses
        ? Refusal.Invalid(Why.TooManyClauses, Limits.Clauses)
        : clauses.Select((clause, at) => Typed.Required(clause, Term.ClauseNumber.With(at + 1), Limits.Clause, manyLines: true))
            .FirstOrDefault(refusal => refusal is not null);

    private static Refusal? Choices(AgreementTerms terms) =>
        new[] { terms.UsedUntilSaleBy, terms.PaidUntilSaleBy, terms.UnwantedSeenToBy }.OfType<Party>().All(Enum.IsDefined)
            ? null
            : Refusal.Invalid(Why.UnknownParty, "terms");
}
