namespace NegotiationApp.Contracts.Phrases;

/// <summary>An entry of the ledger, in words.</summary>
internal static class Reasons
{
    /// <summary>Why it is owed, and by whom.</summary>
    public static Phrase Told(this LedgerEntry entry, Balance balance, ByParty<string> names) => PhraseCode.EntryOwed.With(
        entry.Why(balance, names),
        names[entry.From],
        names[entry.From.Other()],
        new Sum(entry.Amount, balance.Estate.Currency));

    public static Phrase Why(this LedgerEntry entry, Balance balance, ByParty<string> names)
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
        return told.With(names[charge.On], items[charge.Line].Name, new Sum(figure, balance.Estate.Currency));
    }
}
