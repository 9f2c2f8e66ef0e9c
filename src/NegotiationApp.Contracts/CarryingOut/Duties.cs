namespace NegotiationApp.Contracts.CarryingOut;

/// <summary>Something that one party has to do. It has no date if the terms give none.</summary>
internal sealed record Duty(Party Who, DateOnly? By, Phrase What);

internal static class Duties
{
    /// <summary>All that a settlement asks of either party, the soonest first.</summary>
    public static IReadOnlyList<Duty> In(SessionView view)
    {
        var (terms, needed) = (view.Terms ?? new(), TermsNeeded.In(view));
        IEnumerable<Duty> all =
        [
            .. Parties.Both.SelectMany(party => AboutThings(party, view, terms, needed)),
            .. Payments(view, terms),
            .. Accounts(view, terms),
        ];
        return [.. all.OrderBy(duty => duty.By ?? DateOnly.MaxValue)];
    }

    private static IEnumerable<Duty> AboutThings(
        Party party, SessionView view, AgreementTerms terms, TermsNeeded needed)
    {
        var (balance, other) = (needed.Balance, view.NameOf(party.Other()));
        if (balance.Bundles[party.Other()].Count > 0)
        {
            yield return new(party, terms.HandOverBy, PhraseCode.DutyHandOver.With(other));
        }

        var mortgaged = terms.RefinanceBy is null ? Bundle.Empty : needed.WithLoans & balance.Bundles[party];
        foreach (var loan in mortgaged.SelectMany(view.Items.LoansOn))
        {
            yield return new(party, terms.RefinanceBy, PhraseCode.DutyRelease.With(other, loan.Name));
        }

        if (needed.Sale)
        {
            yield return new(party, terms.OfferBy, PhraseCode.DutyOffer.With(new Names(balance.Sold, view.Items)));
        }

        if (terms.Unwanted is not (null or Disposal.Leave)
            && needed.Unwanted.Count > 0
            && terms.UnwantedSeenToBy != party.Other())
        {
            var what = terms.Unwanted == Disposal.Sell ? PhraseCode.DutySellUnwanted : PhraseCode.DutyGiveAwayUnwanted;
            yield return new(party, terms.HandOverBy, what.With(needed.Unwanted.Count));
        }

        if (terms.SetAside is not (null or Disposal.Leave)
            && needed.SetAside.Count > 0
            && terms.SetAsideSeenToBy != party.Other())
        {
            var what = terms.SetAside == Disposal.Sell ? PhraseCode.DutySellSetAside : PhraseCode.DutyGiveAwaySetAside;
            yield return new(party, terms.HandOverBy, what.With(new Names(needed.SetAside, view.Items)));
        }
    }

    private static IEnumerable<Duty> Payments(SessionView view, AgreementTerms terms)
    {
        if (view.SoFar!.Payment is not { } payment)
        {
            return [];
        }

        Duty Paying(DateOnly? by, decimal amount) =>
            new(
                payment.From,
                by,
                PhraseCode.DutyPay.With(view.NameOf(payment.From.Other()), new Sum(amount, view.Estate.Currency)));
        return view.Instalments is { Count: > 0 } schedule
            ? schedule.Select(instalment => Paying(instalment.Due, instalment.Amount))
            : [Paying(terms.PayBy, payment.Amount)];
    }

    private static IEnumerable<Duty> Accounts(SessionView view, AgreementTerms terms)
    {
        foreach (var transfer in view.SoFar!.Transfers)
        {
            var line = view.Items[transfer.Item];
            var what = view.Items.LineOf(line.Id) switch
            {
                Pension => PhraseCode.DutyPension,
                Debt => PhraseCode.DutyTowardsDebt,
                _ => PhraseCode.DutyTransfer,
            };
            var amount = new Sum(transfer.Amount, view.Estate.Currency);
            yield return new(
                transfer.From, terms.TransferBy, what.With(view.NameOf(transfer.From.Other()), amount, line.Name));
        }

        var joint = Bundle.Of(
            view.Items.SharedMoney.Where(line => line is { Holder: null, Value: > 0 }).Select(line => line.Id));
        foreach (var party in Parties.Both.Where(_ => joint.Count > 0))
        {
            yield return new(party, terms.TransferBy, PhraseCode.DutyDivide.With(new Names(joint, view.Items)));
        }
    }
}
