namespace NegotiationApp.Core.Agreeing;

internal static class TermsChecks
{
    public static AgreementTerms Tidied(AgreementTerms terms) =>
        terms with
        {
            FullNames = Trimmed(terms.FullNames),
            Clauses = terms.Clauses is [] ? null : Trimmed(terms.Clauses),
        };

    public static Refusal? Objection(PublicState state, AgreementTerms terms) =>
        state is not { Phase: Phase.Settled, Outcome: { } outcome } ? Refusal.Conflict(RefusalCode.NoSplitForTerms)
        : terms == (state.AgreedTerms ?? new()) ? Refusal.Invalid(RefusalCode.TermsUnchanged)
        : Names(terms.FullNames)
            ?? Dates(terms, DateOnly.FromDateTime(state.At.UtcDateTime))
            ?? Plan(terms, outcome.Payment, state)
            ?? Clauses(terms.Clauses ?? [])
            ?? Choices(terms);

    // A program may send null among the strings.
    private static ValueList<string>? Trimmed(ValueList<string>? texts) =>
        texts is null ? null : [.. texts.Select(text => TextChecks.OrNull(text) ?? "")];

    private static Refusal? Names(ValueList<string>? names) => names switch
    {
        null => null,
        [var first, var second] =>
            FullNames.Check(first, PhraseCode.FirstName) ?? FullNames.Check(second, PhraseCode.SecondName),
        _ => Refusal.Invalid(RefusalCode.TwoFullNames),
    };

    private static Refusal? Dates(AgreementTerms terms, DateOnly today)
    {
        (PhraseCode What, DateOnly? Date)[] dates =
        [
            (PhraseCode.HandOverDate, terms.HandOverBy),
            (PhraseCode.PayDate, terms.PayBy),
            (PhraseCode.TransferDate, terms.TransferBy),
            (PhraseCode.RefinanceDate, terms.RefinanceBy),
            (PhraseCode.OfferDate, terms.OfferBy),
        ];
        return dates
            .Select(each => each.Date < today ? Refusal.Invalid(RefusalCode.DateInThePast, each.What, each.Date)
                : each.Date > today.AddYears(Limits.YearsAhead) ? Refusal.Invalid(
                    RefusalCode.DateTooFar, each.What, Limits.YearsAhead)
                : null)
            .FirstOrDefault(refusal => refusal is not null);
    }

    private static Refusal? Plan(AgreementTerms terms, Payment? payment, PublicState state) => terms.Instalments switch
    {
        null => null,
        { Count: < 2 or > Limits.Instalments } => Refusal.Invalid(RefusalCode.BadInstalments, Limits.Instalments),
        { Interest: < 0 or > Limits.InterestPercent } =>
            Refusal.Invalid(RefusalCode.BadInterest, Limits.InterestPercent),
        _ when payment is not { Amount: > 0 } => Refusal.Invalid(RefusalCode.NoPaymentToSpread),
        _ when terms.PayBy is null => Refusal.Invalid(RefusalCode.InstalmentsNeedADate),
        var plan when Schedule.Of(payment.Amount, terms.PayBy.Value, plan, state.Estate.Currency) is null =>
            Refusal.Invalid(RefusalCode.ScheduleCannotAddUp, state.Money(payment.Amount), plan.Count),
        _ => null,
    };

    private static Refusal? Clauses(ValueList<string> clauses) => clauses.Count > Limits.Clauses
        ? Refusal.Invalid(RefusalCode.TooManyClauses, Limits.Clauses)
        : clauses.Select(
            (clause, at) =>
                TextChecks.Required(clause, PhraseCode.ClauseNumber.With(at + 1), Limits.Clause, manyLines: true))
            .FirstOrDefault(refusal => refusal is not null);

    private static Refusal? Choices(AgreementTerms terms) =>
        new[] { terms.UsedUntilSaleBy, terms.PaidUntilSaleBy, terms.UnwantedSeenToBy, terms.SetAsideSeenToBy }
            .OfType<Party>()
            .All(Enum.IsDefined)
            ? null
            : Refusal.Invalid(RefusalCode.UnknownParty, "terms");
}
