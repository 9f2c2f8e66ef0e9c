namespace NegotiationApp.Core.Agreeing;

internal static class TermsChecks
{
    public static AgreementTerms Tidied(AgreementTerms terms) =>
        terms with
        {
            FullNames = Trimmed(terms.FullNames),
            SecondLooks = terms.SecondLooks is [] ? null : terms.SecondLooks,
            Clauses = terms.Clauses is [] ? null : Trimmed(terms.Clauses),
        };

    public static Refusal? Objection(PublicState state, AgreementTerms terms) =>
        state is not { Phase: Phase.Settled, Outcome: { } outcome } ? Refusal.Conflict(RefusalCode.NoSplitForTerms)
        : terms == (state.AgreedTerms ?? new()) ? Refusal.Invalid(RefusalCode.TermsUnchanged)
        : Names(terms.FullNames)
            ?? EachDate(terms, state)
            ?? Timing(terms, outcome)
            ?? FirstSum(terms.FirstSum, outcome.Payment, state)
            ?? Plan(terms, outcome.Payment, state)
            ?? Clauses(terms.Clauses ?? [])
            ?? SecondLooks(terms, state)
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

    private static Refusal? EachDate(AgreementTerms terms, PublicState state)
    {
        (PhraseCode What, DateOnly? Date)[] dates =
        [
            (PhraseCode.HandOverDate, terms.HandOverBy),
            (PhraseCode.TitleDate, terms.TitleBy),
            (PhraseCode.FirstSumDate, terms.FirstSum?.By),
            (PhraseCode.PayDate, terms.PayBy),
            (PhraseCode.TransferDate, terms.TransferBy),
            (PhraseCode.DebtsDate, terms.DebtsBy),
            (PhraseCode.RefinanceDate, terms.RefinanceBy),
            (PhraseCode.OfferDate, terms.OfferBy),
        ];
        return dates.Select(each => Dates.Check(each.Date, each.What, state)).FirstOrDefault(refusal => refusal is not null);
    }

    private static Refusal? Timing(AgreementTerms terms, Outcome outcome) => terms switch
    {
        { PayFromSale: true } when outcome.Sold is null => Refusal.Invalid(RefusalCode.NothingToPayFrom),
        { PayFromSale: true } and ({ PayBy: not null } or { Instalments: not null } or { FirstSum: not null }) =>
            Refusal.Invalid(RefusalCode.SaleOrDate),
        { FirstSum: { } first } when !(terms.PayBy > first.By) => Refusal.Invalid(RefusalCode.RestBeforeFirstSum, first.By),
        { TitleBy: { } title, RefinanceBy: { } release } when release < title =>
            Refusal.Invalid(RefusalCode.ReleaseBeforeTitle, release, title),
        { PayOutDays: < 1 or > Limits.PayOutDays } => Refusal.Invalid(RefusalCode.BadPayOut, Limits.PayOutDays),
        _ => null,
    };

    private static Refusal? FirstSum(FirstSum? first, Payment? payment, PublicState state) => first switch
    {
        null => null,
        _ when payment is not { Amount: > 0 } => Refusal.Invalid(RefusalCode.NoPaymentToSpread),
        _ when first.Amount <= 0 || first.Amount >= payment.Amount =>
            Refusal.Invalid(RefusalCode.BadFirstSum, state.Money(payment.Amount)),
        _ => state.Estate.Currency.Check(first.Amount, PhraseCode.Payment),
    };

    // After a first sum, one instalment is the rest on one day, and is there to carry the interest.
    private static Refusal? Plan(AgreementTerms terms, Payment? payment, PublicState state) => terms.Instalments switch
    {
        null => null,
        { Count: var count } when count < (terms.FirstSum is null ? 2 : 1) || count > Limits.Instalments =>
            Refusal.Invalid(RefusalCode.BadInstalments, Limits.Instalments),
        { Interest: < 0 or > Limits.InterestPercent } =>
            Refusal.Invalid(RefusalCode.BadInterest, Limits.InterestPercent),
        _ when payment is not { Amount: > 0 } => Refusal.Invalid(RefusalCode.NoPaymentToSpread),
        _ when terms.PayBy is null => Refusal.Invalid(RefusalCode.InstalmentsNeedADate),
        var plan when Schedule.Of(payment.Amount, terms.PayBy.Value, plan, state.Estate.Currency, terms.FirstSum) is null =>
            Refusal.Invalid(RefusalCode.ScheduleCannotAddUp, state.Money(payment.Amount), plan.Count),
        _ => null,
    };

    private static Refusal? Clauses(ValueList<string> clauses) => clauses.Count > Limits.Clauses
        ? Refusal.Invalid(RefusalCode.TooManyClauses, Limits.Clauses)
        : clauses.Select(
            (clause, at) =>
                TextChecks.Required(clause, PhraseCode.ClauseNumber.With(at + 1), Limits.Clause, manyLines: true))
            .FirstOrDefault(refusal => refusal is not null);

    private static Refusal? SecondLooks(AgreementTerms terms, PublicState state)
    {
        static bool HasOneFate(SecondLook? look) =>
            look is { TakenBy: Party.First or Party.Second, Disposal: null } or { TakenBy: null, Disposal: not null };

        bool AreSound(ValueList<SecondLook> looks) => terms.Unwanted is not null
            && looks.All(HasOneFate)
            && state.Parts.Unwanted.Subset([.. looks.Select(look => look.Item)]) is not null;

        return terms.SecondLooks is { } given && !AreSound(given) ? Refusal.Invalid(RefusalCode.BadSecondLook) : null;
    }

    private static Refusal? Choices(AgreementTerms terms) =>
        new[] { terms.UsedUntilSaleBy, terms.PaidUntilSaleBy, terms.UnwantedSeenToBy, terms.SetAsideSeenToBy }
            .OfType<Party>()
            .All(Enum.IsDefined)
            ? null
            : Refusal.Invalid(RefusalCode.UnknownParty, "terms");
}
