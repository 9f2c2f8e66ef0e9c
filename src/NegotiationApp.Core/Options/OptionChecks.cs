using NegotiationApp.Core.Items;
using NegotiationApp.Core.Procedures;
using NegotiationApp.Ledger.Lines;

namespace NegotiationApp.Core.Options;

/// <summary>Says what is wrong with an option.</summary>
internal static class OptionChecks
{
    /// <summary>For one that has just come in. A program may have sent anything.</summary>
    public static Result<Option> Admit(Option option, PublicState state)
    {
        if ((option.Things ?? []).Concat<object?>(option.Money ?? []).Contains(null))
        {
            return Refusal.Missing("option", Expected.Option);
        }

        var tidied = option with
        {
            Name = TextChecks.OrNull(option.Name),
            Things = option.Things is null ? null : [.. option.Things.Select(Tidied)],
        };
        return Objection(tidied, state)
            ?? First(tidied.Money, line => AddsUp(line, state))
            ?? (Result<Option>)tidied;
    }

    /// <summary>Why it cannot be taken now. Its amounts need not add up any more, since they follow the list.</summary>
    public static Refusal? Objection(Option option, PublicState state) =>
        (state.IsOver ? Refusal.Conflict(RefusalCode.Over) : null)
        ?? TextChecks.Optional(option.Name, PhraseCode.OptionName, Limits.PartyName)
        ?? Misfit(option, state.Facts)
        ?? ProcedureCatalogue.Of(state.Setup.Procedure).Objection(option.ClaimsOr(state.Setup.Claims))
        ?? First(option.Things, thing => Unavailable(thing, state))
        ?? Dates.Check(option.PayBy, PhraseCode.PayDate, state)
        ?? Paying(option, state);

    /// <summary>Why its sums cannot be worked out on these facts.</summary>
    public static Refusal? Misfit(Option option, CaseFacts facts)
    {
        var named = (option.Things ?? []).Select(thing => thing.Item).Concat((option.Money ?? []).Select(line => line.Item));
        return (option.Claims is null or [> 0 and <= Limits.Claim, > 0 and <= Limits.Claim] ? null : Refusal.Invalid(RefusalCode.BadClaims))
            ?? First(named, id => facts.Items.Find(id) is null ? Refusal.Invalid(RefusalCode.OptionLineMissing, id) : null)
            ?? First(named.CountBy(id => id), line => line.Value > 1 ? Named(RefusalCode.OptionLineTwice, line.Key, facts) : null)
            ?? First(option.Things, thing => Misfit(thing, facts))
            ?? First(option.Money, line => Misfit(line, facts))
            ?? First(facts.Deals.BidSums, sum => InPart(sum, option.Named, facts))
            ?? Misfit(option.SidePayment, facts);
    }

    private static Refusal? First<T>(IEnumerable<T>? all, Func<T, Refusal?> check) =>
        all?.Select(check).FirstOrDefault(refusal => refusal is not null);

    private static Refusal Named(RefusalCode code, int line, CaseFacts facts) =>
        Refusal.Invalid(code, facts.Items[line].Name);

    private static OptionThing Tidied(OptionThing thing) => thing with
    {
        Place = thing is { AwardedTo: not null, Place: Place.Divide } ? null : thing.Place,
        Deferred = thing.Deferred is { } wait ? wait with { OrWhen = TextChecks.OrNull(wait.OrWhen) } : null,
    };

    private static Refusal? Misfit(OptionThing thing, CaseFacts facts) => thing switch
    {
        _ when facts.Items.LineOf(thing.Item) is not Thing { GoesWith: null, Item.Place: Place.Divide or Place.Sell } =>
            Named(RefusalCode.OptionNeedsAThing, thing.Item, facts),
        { AwardedTo: { } keeper, Place: null, Deferred: null } => !Enum.IsDefined(keeper)
            ? Named(RefusalCode.UnknownParty, thing.Item, facts)
            : facts.Estate.Currency.Check(thing.Price ?? 0, PhraseCode.PriceOf.With(facts.Items[thing.Item].Name)),
        { AwardedTo: null, Price: null, Place: Place.Sell, Deferred: { } wait } => !Enum.IsDefined(wait.UsedBy)
            ? Named(RefusalCode.UnknownParty, thing.Item, facts)
            : TextChecks.Optional(wait.OrWhen, PhraseCode.EarlierEvent, Limits.Reason),
        { AwardedTo: null, Price: null, Place: Place.Sell or Place.Divide, Deferred: null } => null,
        _ => Named(RefusalCode.OptionFateUnclear, thing.Item, facts),
    };

    private static Refusal? Misfit(OptionMoney line, CaseFacts facts) => line.Amounts switch
    {
        _ when !facts.Items.SharedMoney.Any(shared => shared.Id == line.Item) =>
            Named(RefusalCode.OptionNeedsMoney, line.Item, facts),
        null => null,
        [_, _] amounts => First(amounts, amount =>
            facts.Estate.Currency.Check(Math.Abs(amount), PhraseCode.AmountOf.With(facts.Items[line.Item].Name))),
        _ => Refusal.Invalid(RefusalCode.BadMoney),
    };

    private static Refusal? Misfit(Payment? payment, CaseFacts facts) => payment switch
    {
        null => null,
        _ when !Enum.IsDefined(payment.From) => Refusal.Invalid(RefusalCode.BadPayer),
        _ => facts.Estate.Currency.Check(payment.Amount, PhraseCode.Payment),
    };

    private static Refusal? InPart(BidSum sum, Bundle named, CaseFacts facts) =>
        sum.Things.Overlaps(named) && !sum.Things.IsSubsetOf(named)
            ? Refusal.Conflict(RefusalCode.OptionBreaksABid, new Names(sum.Things, facts.Items))
            : null;

    private static Refusal? AddsUp(OptionMoney line, PublicState state) =>
        line.Amounts is { } amounts
        && state.Items[line.Item].Value!.Value is var whole
        && (amounts.Sum() != whole || amounts.Exists(amount => Math.Abs(amount) > Math.Abs(whole)))
            ? Refusal.Invalid(RefusalCode.MoneyDoesNotAddUp, state.Items[line.Item].Name, state.Money(whole))
            : null;

    private static Refusal? Unavailable(OptionThing thing, PublicState state) => thing switch
    {
        _ when state.Items.Lot(thing.Item).FirstOrDefault(line => state.DisputeOn(line.Id) is not null) is { } disputed =>
            Refusal.Conflict(RefusalCode.LineIsDisputed, disputed.Name),
        { IsDecided: false } when state.Phase != Phase.List =>
            Refusal.Conflict(RefusalCode.OptionCannotReopen, state.Items[thing.Item].Name),
        _ => ItemChecks.CheckLoans(state.Items.Lot(thing.Item).Select(Line.Of))
            ?? Dates.Check(thing.Deferred?.Until, PhraseCode.DeferralEnd, state),
    };

    private static Refusal? Paying(Option option, PublicState state) => option switch
    {
        { PaidFrom: PaidFrom.Later, PayBy: null } => Refusal.Invalid(RefusalCode.LaterNeedsADate),
        { PaidFrom: PaidFrom.Sale, PayBy: not null } => Refusal.Invalid(RefusalCode.SaleOrDate),
        { PaidFrom: PaidFrom.Sale } when Reckoning.Of(option.On(state.Facts)).Sold.Count == 0 =>
            Refusal.Invalid(RefusalCode.NothingToPayFrom),
        { PaidFrom: PaidFrom.Pension } when !state.Items.SharedMoney.Any(line => line.Pension) =>
            Refusal.Invalid(RefusalCode.NoPensionToPayFrom),
        _ => null,
    };
}
