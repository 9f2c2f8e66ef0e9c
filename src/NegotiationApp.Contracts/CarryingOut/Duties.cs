namespace NegotiationApp.Contracts.CarryingOut;

/// <summary>Something that one party has to do. It has no date if the terms give none.</summary>
/// <param name="Receiving">The same as the other party sees it, if it brings them something.</param>
internal sealed record Duty(Party Who, DateOnly? By, Phrase What, Phrase? Receiving = null);

/// <summary>All that a settlement asks of either party.</summary>
internal sealed class Duties(SessionView view)
{
    private readonly AgreementTerms terms = view.Terms ?? new();
    private readonly TermsNeeded needed = TermsNeeded.In(view);

    private Balance Balance => needed.Balance;

    /// <summary>The soonest first.</summary>
    public static IReadOnlyList<Duty> In(SessionView view) =>
        [.. new Duties(view).All().OrderBy(duty => duty.By ?? DateOnly.MaxValue)];

    private IEnumerable<Duty> All() =>
    [
        .. Parties.Both.SelectMany(party => Giving(party).Concat(Selling(party)).Concat(Clearing(party))),
        .. Parties.Both.SelectMany(TakingTurns),
        .. Payments(),
        .. Balance.Transfers.Select(Moving),
        .. Balance.Money.Where(share => view.Items[share.Item].Holder is null).SelectMany(Dividing),
    ];

    private Sum InMoney(decimal amount) => new(amount, view.Estate.Currency);

    private IEnumerable<Duty> Giving(Party party)
    {
        var (own, other) = (view.NameOf(party), view.NameOf(party.Other()));
        if (needed.HandedOver[party.Other()].Count > 0)
        {
            yield return new(party, terms.HandOverBy, PhraseCode.DutyHandOver.With(other), PhraseCode.ReceiveThings.With(own));
        }

        foreach (var name in (needed.Titled & Balance.Bundles[party.Other()]).Select(id => view.Items[id].Name))
        {
            yield return new(
                party, terms.TitleBy ?? terms.HandOverBy, PhraseCode.DutyTitle.With(name, other), PhraseCode.ReceiveTitle.With(name));
        }

        var mortgaged = terms.RefinanceBy is null ? Bundle.Empty : needed.WithLoans & Balance.Bundles[party];
        foreach (var loan in mortgaged.SelectMany(view.Items.LoansOn))
        {
            yield return new(
                party, terms.RefinanceBy, PhraseCode.DutyRelease.With(other, loan.Name), PhraseCode.ReceiveRelease.With(loan.Name));
        }
    }

    private IEnumerable<Duty> Selling(Party party)
    {
        Phrase Offering(Bundle things) =>
            PhraseCode.DutyOffer.With(new Series([.. things.Select(id => view.Items[id].CountedName)]));
        var later = needed.SoldLater.Select(id => new Duty(party, view.Items[id].Deferred!.Until, Offering(Bundle.Of(id))));
        return needed.SoldNow.Count > 0 ? later.Prepend(new(party, terms.OfferBy, Offering(needed.SoldNow))) : later;
    }

    private IEnumerable<Duty> TakingTurns(Party party) => view.Items.In(Place.InTurns) is { Count: > 0 } things
        ? [new(party, terms.HandOverBy, PhraseCode.DutyTakeTurns.With(new Names(things, view.Items)))]
        : [];

    private IEnumerable<Duty> Clearing(Party party)
    {
        var fates = new UnwantedFates(needed.Unwanted, terms);
        (Bundle Things, PhraseCode Counted, PhraseCode Named)[] unwanted =
        [
            (fates.With(Disposal.Sell), PhraseCode.DutySellUnwanted, PhraseCode.DutySellSetAside),
            (fates.With(Disposal.GiveAway), PhraseCode.DutyGiveAwayUnwanted, PhraseCode.DutyGiveAwaySetAside),
        ];
        foreach (var (things, counted, named) in unwanted.Where(each => each.Things.Count > 0 && terms.UnwantedSeenToBy != party.Other()))
        {
            var what = fates.AreAllTheSame ? counted.With(things.Count) : named.With(new Names(things, view.Items));
            yield return new(party, terms.HandOverBy, what);
        }

        if (terms.SetAside is not (null or Disposal.Leave)
            && needed.SetAside.Count > 0
            && terms.SetAsideSeenToBy != party.Other())
        {
            var what = terms.SetAside == Disposal.Sell ? PhraseCode.DutySellSetAside : PhraseCode.DutyGiveAwaySetAside;
            yield return new(party, terms.HandOverBy, what.With(new Names(needed.SetAside, view.Items)));
        }
    }

    private IEnumerable<Duty> Payments()
    {
        if (Balance.Payment is not { } payment)
        {
            return [];
        }

        var (from, to) = (view.NameOf(payment.From), view.NameOf(payment.From.Other()));
        Duty Paying(DateOnly? by, decimal amount, PhraseCode told = PhraseCode.DutyPay) =>
            new(payment.From, by, told.With(to, InMoney(amount)), PhraseCode.ReceiveMoney.With(from, InMoney(amount)));
        return terms.PayFromSale is true ? [Paying(null, payment.Amount, PhraseCode.DutyPayFromSale)]
            : view.Instalments is { Count: > 0 } schedule ? schedule.Select(each => Paying(each.Due, each.Amount))
            : [Paying(terms.PayBy, payment.Amount)];
    }

    private Duty Moving(Transfer transfer)
    {
        var (line, amount) = (view.Items[transfer.Item], InMoney(transfer.Amount));
        var (what, receiving, by) = view.Items.LineOf(line.Id) switch
        {
            Pension => (PhraseCode.DutyPension, PhraseCode.ReceivePension, terms.TransferBy),
            Debt => (PhraseCode.DutyTowardsDebt, PhraseCode.ReceiveMoney, terms.DebtsBy ?? terms.TransferBy),
            _ => (PhraseCode.DutyTransfer, PhraseCode.ReceiveMoney, terms.TransferBy),
        };
        return new(
            transfer.From,
            by,
            what.With(view.NameOf(transfer.From.Other()), amount, line.Name),
            receiving.With(view.NameOf(transfer.From), amount, line.Name));
    }

    // An account or a debt in both names.
    private IEnumerable<Duty> Dividing(MoneyShare share)
    {
        var (name, amounts) = (view.Items[share.Item].Name, share.Amounts.Map(amount => InMoney(Math.Abs(amount))));
        var dividing = PhraseCode.DutyDivide.With(name, view.Names.First, amounts.First, view.Names.Second, amounts.Second);
        return share.Amounts.Sum() switch
        {
            > 0 => Parties.Both.Select(party => new Duty(party, terms.TransferBy, dividing)),
            _ => Parties.Both.Where(party => share.Amounts[party] != 0)
                .Select(party => new Duty(party, terms.DebtsBy, PhraseCode.DutyPayDebt.With(amounts[party], name))),
        };
    }
}
