namespace NegotiationApp.Documents.Past;

/// <param name="Label">A name from the list, or a code.</param>
internal sealed record SheetLine(object Label, ByParty<decimal> Amounts);

/// <summary>What each party ends with, by listed value. Screens and documents all show this one sheet.</summary>
/// <param name="Unpriced">How many of the things have no listed value, and so count for nothing here.</param>
internal sealed record BalanceSheet(IReadOnlyList<SheetLine> Lines, int Unpriced)
{
    /// <summary>What is on neither side, so that the sheet still accounts for the whole list.</summary>
    public IReadOnlyList<(PhraseCode Label, decimal Amount)> Outside { get; init; } = [];

    /// <summary>Why there is no net total, if there is none.</summary>
    public Phrase? WhyNoNet { get; init; }

    public ByParty<decimal>? Net => WhyNoNet is null ? Sums : null;

    public ByParty<decimal> Sums => ByParty.Each(party => Lines.Sum(line => line.Amounts[party]));

    /// <summary>Null until something is settled, or where nothing has a value.</summary>
    public static BalanceSheet? Of(SessionView view) => view switch
    {
        { SoFar: null } => null,

        // It was signed with only the two sides on it, and with a net total whatever was missing.
        { SignedBeforeTerms: true } =>
            Of(view.SoFar with { Sold = Bundle.Empty }, []) is { } sheet ? sheet with { WhyNoNet = null } : null,
        _ => Of(view.SoFar),
    };

    public static BalanceSheet? Of(Balance balance) => Of(balance, OutsideOf(balance));

    private static BalanceSheet? Of(Balance balance, List<(PhraseCode, decimal)> outside)
    {
        var items = balance.Estate.Items;
        List<SheetLine> lines =
        [
            new(PhraseCode.Things, balance.Bundles.Map(side => GrossOf(side, items))),
            .. Loans(balance),
            .. Sales(balance),
            .. balance.Money.OrderBy(share => share.Amounts.Sum() < 0)
                .Select(share => new SheetLine(items[share.Item].Name, share.Amounts)),
        ];
        if (lines is [var things] && things.Amounts.Sum() == 0 && outside.Count == 0)
        {
            return null;
        }

        if (balance.Payment is { Amount: > 0 } payment)
        {
            lines.Add(new(PhraseCode.PaymentLine, ByParty.Each(payment.For)));
        }

        var unvalued = Bundle.Of((balance.Bundles.Together() | balance.Sold).Where(id => items[id].Value is null));
        var sheet = new BalanceSheet(lines, unvalued.Count) { Outside = outside };
        var missing = Large(unvalued, balance, sheet.Sums);
        return sheet with
        {
            WhyNoNet = missing.Count > 0 ? PhraseCode.NoNetTotal.With(new Names(missing, items)) : null,
        };
    }

    private static decimal GrossOf(Bundle things, ItemList items) =>
        things.SelectMany(items.Lot).Where(item => item.Value > 0).Sum(item => item.Total!.Value);

    private static IEnumerable<SheetLine> Loans(Balance balance) =>
        from party in Parties.Both
        from loan in balance.Bundles[party].SelectMany(balance.Estate.Items.Lot)
        where loan.Value < 0
        select new SheetLine(loan.Name, ByParty.Each(each => each == party ? loan.Total!.Value : 0));

    // A sale pays its loans first, and the rest is shared by the claims.
    private static IEnumerable<SheetLine> Sales(Balance balance)
    {
        var estate = balance.Estate;
        if (GrossOf(balance.Sold, estate.Items) is > 0 and var gross)
        {
            yield return new(PhraseCode.ToBeSoldLine, estate.ByClaims(gross));
        }

        foreach (var loan in balance.Sold.SelectMany(estate.Items.Lot).Where(line => line.Value < 0))
        {
            yield return new(PhraseCode.PaidFromSale.With(loan.Name), estate.ByClaims(loan.Total!.Value));
        }
    }

    private static List<(PhraseCode, decimal)> OutsideOf(Balance balance)
    {
        var items = balance.Estate.Items;
        var unsettled = balance.Unsettled.SelectMany(items.Lot).ToList();
        (PhraseCode Label, decimal Amount)[] all =
        [
            (PhraseCode.NotSettledLine, unsettled.Where(line => line.Value > 0).Sum(line => line.Total!.Value)),
            (PhraseCode.DebtsNotSettledLine, unsettled.Where(line => line.Value < 0).Sum(line => line.Total!.Value)),
            (PhraseCode.GivenAwayLine, GrossOf(balance.GivenAway, items)),
            (PhraseCode.KeptForBothLine, GrossOf(items.In(Place.KeptForBoth), items)),
        ];
        return [.. all.Where(line => line.Amount != 0)];
    }

    /// <summary>
    /// A missing value matters if the thing has a loan or a bid on it, or if the total is below zero without it.
    /// </summary>
    private static Bundle Large(Bundle unvalued, Balance balance, ByParty<decimal> sums)
    {
        var bidOn = Bundle.Of(balance.Parts.Where(part => part.RestsOn == PartBasis.Bids).SelectMany(part => part.Held));
        return Bundle.Of(unvalued.Where(id => balance.Estate.Items.OwedOn(id) > 0
            || bidOn.Contains(id)
            || (balance.Bundles.HolderOf(id) is { } holder && sums[holder] < 0)));
    }
}
