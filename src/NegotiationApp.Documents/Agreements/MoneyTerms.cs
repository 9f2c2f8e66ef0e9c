namespace NegotiationApp.Documents.Agreements;

/// <summary>What an agreement must say about accounts, debts and sales. Every loan is in exactly one of these.</summary>
internal sealed class MoneyTerms(SessionView view, Words words)
{
    private readonly Balance balance = view.SoFar!;
    private readonly ItemList items = view.Items;

    public IEnumerable<(string Label, string Text)> All()
    {
        if (balance.Money.Count > 0)
        {
            yield return (
                words.Say("Money and debts"),
                words.Say("Each party receives the part of each account, and pays the part of each debt, that the balance sheet shows. Those parts already allow for what comes out of the shared money."));
        }

        if (string.Join(' ', Loans()) is { Length: > 0 } loans)
        {
            yield return (words.Say("Loans"), loans);
        }

        if (balance.Sold.Count > 0)
        {
            yield return (
                words[Place.Sell],
                words.Say("{0}. The proceeds, after any loan, are shared by the shares above, and so is any loss.", Names(balance.Sold)));
        }

        if (balance.Unsettled.Count > 0)
        {
            yield return (
                words.Say("NOT SETTLED"),
                words.Say("This agreement does not settle who gets or pays for {0}.", Names(balance.Unsettled)));
        }

        if (items.Any(item => item.Value < 0))
        {
            yield return (
                words.Say("Lenders"),
                words.Say("A lender is not bound by this agreement. Whoever signed for a loan or a debt stays liable to the lender until the lender releases them."));
        }
    }

    private IEnumerable<string> Loans()
    {
        var owned = new ByParty<Bundle>(items.In(Place.BelongsToFirst), items.In(Place.BelongsToSecond));
        var shortfalls = (balance.Bundles.Together() - view.Parts.Priced).Where(id => items.ShortfallOf(id) > 0);
        var carried =
            from party in Parties.Both
            from thing in balance.Bundles[party] | owned[party]
            from loan in items.LoansOn(thing)
            select words.Say("{0} takes {1} and pays {2}.", view.NameOf(party), items[thing].Name, loan.Name);
        return carried.Concat(shortfalls.Select(id => words[Term.ShortfallCredited.With(items[id].Name)]));
    }

    private string Names(Bundle lines) => words.Names(lines, items, lines.Count);
}
