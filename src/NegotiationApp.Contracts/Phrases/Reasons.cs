namespace NegotiationApp.Contracts.Phrases;

/// <summary>An entry of the ledger, in words.</summary>
internal static class Reasons
{
    /// <summary>Each entry, and the steps from their sum to the payment, so that a reader can check it.</summary>
    public static IEnumerable<Phrase> For(Balance balance, ByParty<string> names)
    {
        Phrase Between(PhraseCode told, Payment payment) =>
            told.With(
                names[payment.From], names[payment.From.Other()], new Sum(payment.Amount, balance.Estate.Currency));

        var owed = balance.Entries.Total();
        var inKind = Payment.Net(owed, balance.Payment?.Reversed())!;
        Phrase?[] steps =
        [
            .. balance.Entries.Select(entry => entry.Told(balance, names)),
            balance.Entries.Count < 2 ? null
                : owed.Amount > 0 ? Between(PhraseCode.OwesInAll, owed)
                : PhraseCode.EntriesCancel.With(),
            inKind.Amount > 0 ? Between(PhraseCode.GivenInKind, inKind) : null,
            inKind.Amount == 0 ? null
                : balance.Payment is { } rest ? Between(PhraseCode.LeftToPay, rest)
                : PhraseCode.NothingLeftToPay.With(),
        ];
        return steps.OfType<Phrase>();
    }

    private static Phrase Told(this LedgerEntry entry, Balance balance, ByParty<string> names) =>
        PhraseCode.EntryOwed.With(
            entry.Why(balance, names),
            names[entry.From],
            names[entry.From.Other()],
            new Sum(entry.Amount, balance.Estate.Currency));

    private static Phrase Why(this LedgerEntry entry, Balance balance, ByParty<string> names)
    {
        var items = balance.Estate.Items;
        if (entry.Charge is not { } charge)
        {
            return entry.Reason == EntryReason.Bids
                ? PhraseCode.SetByBids.With(new Names(entry.Items, items))
                : PhraseCode.SidePayment.With();
        }

        var hasLoans = items.OwedOn(charge.Line) > 0;
        var (told, figure) = charge.Reason switch
        {
            EntryReason.Credit => (PhraseCode.BroughtIn, -charge.Amount),
            EntryReason.Shortfall when items.ShortfallOf(charge.Line) == -charge.Amount =>
                (PhraseCode.KeepsShortfall, -charge.Amount),
            EntryReason.Shortfall => (PhraseCode.KeepsKnownShortfall, -charge.Amount),
            EntryReason.LoanChange when charge.Amount < 0 => (PhraseCode.KeepsMoreOwed, -charge.Amount),
            EntryReason.LoanChange => (PhraseCode.KeepsLessOwed, charge.Amount),
            EntryReason.Price => (hasLoans ? PhraseCode.KeepsAtPriceNet : PhraseCode.KeepsAtPrice, charge.Amount),
            _ => (hasLoans ? PhraseCode.KeepsAtListedNet : PhraseCode.KeepsAtListed, charge.Amount),
        };
        return told.With(names[charge.On], items[charge.Line].ShownName, new Sum(figure, balance.Estate.Currency));
    }
}
