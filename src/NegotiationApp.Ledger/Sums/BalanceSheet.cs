namespace NegotiationApp.Ledger.Sums;

internal enum SheetRow
{
    Things,
    Loan,
    Sold,
    PaidFromSale,
    Money,
    Payment,
    Net,
}

/// <summary>Why an amount is on neither side.</summary>
internal enum OutsideRow
{
    NotSettled,
    DebtsNotSettled,
    GivenAway,
    KeptForBoth,
}

/// <param name="Name">That of its line on the list, if it has one.</param>
internal sealed record SheetLine(SheetRow Row, ByParty<decimal> Amounts, string? Name = null);

/// <summary>The two positions, row by row. Screens and documents all show this one sheet.</summary>
/// <param name="Unpriced">How many of the things have no listed value, and so count for nothing here.</param>
internal sealed record BalanceSheet(IReadOnlyList<SheetLine> Lines, int Unpriced, ItemList Items)
{
    /// <summary>What is on neither side, so that the sheet still accounts for the whole list.</summary>
    public IReadOnlyList<(OutsideRow Row, decimal Amount)> Outside { get; init; } = [];

    /// <summary>Things without whose value a net total would mislead.</summary>
    public Bundle Missing { get; init; } = Bundle.Empty;

    public ByParty<decimal>? Net => Missing.Count == 0 ? Sums : null;

    public IEnumerable<SheetLine> WithNet => Net is { } net ? Lines.Append(new(SheetRow.Net, net)) : Lines;

    public ByParty<decimal> Sums => ByParty.Each(party => Lines.Sum(line => line.Amounts[party]));

    /// <summary>Null where nothing has a value.</summary>
    public static BalanceSheet? Of(Balance balance)
    {
        var (items, outside) = (balance.Estate.Items, OutsideOf(balance));
        List<SheetLine> lines =
        [
            new(SheetRow.Things, balance.Bundles.Map(side => GrossOf(side, items))),
            .. Loans(balance),
            .. Sales(balance),
            .. balance.Money.OrderBy(share => share.Amounts.Sum() < 0)
                .Select(share => new SheetLine(SheetRow.Money, share.Amounts, items[share.Item].Name)),
        ];
        if (balance.Payment is { Amount: > 0 } payment)
        {
            lines.Add(new(SheetRow.Payment, ByParty.Each(payment.For)));
        }

        if (lines is [var things, ..] and ([_] or [_, { Row: SheetRow.Payment }])
            && things.Amounts.Sum() == 0
            && outside.Count == 0)
        {
            return null;
        }

        var unvalued = Bundle.Of((balance.Bundles.Together() | balance.Sold).Where(id => items[id].Value is null));
        var sheet = new BalanceSheet(lines, unvalued.Count, items) { Outside = outside };
        return sheet with { Missing = Large(unvalued, balance, sheet.Sums) };
    }

    private static decimal GrossOf(Bundle things, ItemList items) =>
        things.SelectMany(items.Lot).Where(item => item.Value > 0).Sum(item => item.Total!.Value);

    private static IEnumerable<Item> DebtsIn(Bundle things, ItemList items) =>
        things.SelectMany(items.Lot).Where(item => item.Value < 0);

    private static IEnumerable<SheetLine> Loans(Balance balance) =>
        from party in Parties.Both
        from loan in DebtsIn(balance.Bundles[party], balance.Estate.Items)
        select new SheetLine(SheetRow.Loan, ByParty.Each(each => each == party ? loan.Total!.Value : 0), loan.Name);

    // A sale pays its loans first. What is left is rounded as it goes, so that the rows add up to the positions.
    private static IEnumerable<SheetLine> Sales(Balance balance)
    {
        var estate = balance.Estate;
        var left = GrossOf(balance.Sold, estate.Items);
        if (left > 0)
        {
            yield return new(SheetRow.Sold, estate.ByClaims(left));
        }

        foreach (var loan in DebtsIn(balance.Sold, estate.Items))
        {
            var before = estate.ByClaims(left);
            left += loan.Total!.Value;
            var after = estate.ByClaims(left);
            yield return new(SheetRow.PaidFromSale, ByParty.Each(party => after[party] - before[party]), loan.Name);
        }
    }

    private static List<(OutsideRow, decimal)> OutsideOf(Balance balance)
    {
        var items = balance.Estate.Items;
        (OutsideRow Row, decimal Amount)[] all =
        [
            (OutsideRow.NotSettled, GrossOf(balance.Unsettled, items)),
            (OutsideRow.DebtsNotSettled, DebtsIn(balance.Unsettled, items).Sum(debt => debt.Total!.Value)),
            (OutsideRow.GivenAway, GrossOf(balance.GivenAway, items)),
            (OutsideRow.KeptForBoth, GrossOf(items.In(Place.KeptForBoth), items)),
        ];
        return [.. all.Where(line => line.Amount != 0)];
    }

    // A missing value matters if the thing has a loan or a bid on it, or if the total is below zero without it.
    private static Bundle Large(Bundle unvalued, Balance balance, ByParty<decimal> sums)
    {
        var bidOn = balance.Facts.AtAPrice;
        return Bundle.Of(unvalued.Where(id =>
            balance.Estate.Items.OwedOn(id) > 0
            || bidOn.Contains(id)
            || (balance.Bundles.HolderOf(id) is { } holder && sums[holder] < 0)));
    }
}
