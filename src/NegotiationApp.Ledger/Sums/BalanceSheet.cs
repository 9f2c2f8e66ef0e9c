namespace NegotiationApp.Ledger.Sums;

internal enum SheetRow
{
    Thing,
    Things,
    OtherThings,
    Loan,
    SoldThing,
    ThingSoldLater,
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
    Unwanted,
    SetAside,
    DebtsNotSettled,
    GivenAway,
    KeptForBoth,
    InTurns,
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

    /// <summary>Why the two totals are not in the proportion of the claims.</summary>
    public IReadOnlyList<Departure> Departures { get; init; } = [];

    /// <summary>Each party's part of the net total, in per cent. Null unless both are at least nothing.</summary>
    public ByParty<decimal>? Percentages => Net is { First: >= 0, Second: >= 0 } net && net.Sum() > 0
        && Math.Round(100 * net.First / net.Sum(), 1) is var first
            ? new(first, 100 - first)
            : null;

    public ByParty<decimal>? Net => Missing.Count == 0 ? Sums : null;

    public IEnumerable<SheetLine> WithNet => Net is { } net ? Lines.Append(new(SheetRow.Net, net)) : Lines;

    public ByParty<decimal> Sums => ByParty.Each(party => Lines.Sum(line => line.Amounts[party]));

    /// <summary>Null where nothing has a value.</summary>
    public static BalanceSheet? Of(Balance balance)
    {
        var (items, outside) = (balance.Estate.Items, OutsideOf(balance));
        var large = items.Large().ToList();
        List<SheetLine> lines =
        [
            .. Kept(balance, large),
            .. Sales(balance, large),
            .. balance.Money.OrderBy(share => share.Amounts.Sum() < 0)
                .Select(share => new SheetLine(SheetRow.Money, share.Amounts, items[share.Item].Name)),
        ];
        if (balance.Payment is { Amount: > 0 } payment)
        {
            lines.Add(new(SheetRow.Payment, ByParty.Each(payment.For)));
        }

        if (lines.TrueForAll(line => line.Row == SheetRow.Payment) && outside.Count == 0)
        {
            return null;
        }

        var unvalued = Bundle.Of((balance.Bundles.Together() | balance.Sold).Where(id => items[id].Value is null));
        var sheet = new BalanceSheet(lines, unvalued.Count, items) { Outside = outside };
        return sheet with
        {
            Missing = Mattering(unvalued, balance, sheet.Sums),
            Departures = Departing.In(balance, sheet.Sums),
        };
    }

    private static decimal GrossOf(Bundle things, ItemList items) =>
        things.SelectMany(items.Lot).Where(item => item.Value > 0).Sum(item => item.Total!.Value);

    private static IEnumerable<Item> DebtsIn(Bundle things, ItemList items) =>
        things.SelectMany(items.Lot).Where(item => item.Value < 0);

    private static IEnumerable<SheetLine> Kept(Balance balance, List<int> large)
    {
        var items = balance.Estate.Items;
        var ownRows = large.FindAll(balance.Bundles.Together().Contains);
        IEnumerable<SheetLine> Rows(Bundle things, SheetRow row, string? name) =>
        [
            new(row, balance.Bundles.Map(side => GrossOf(side & things, items)), name),
            .. from party in Parties.Both
               from loan in DebtsIn(balance.Bundles[party] & things, items)
               select new SheetLine(SheetRow.Loan, new ByParty<decimal>(0, 0).With(party, loan.Total!.Value), loan.Name),
        ];

        var others = Rows(balance.Bundles.Together() - Bundle.Of(ownRows), ownRows.Count > 0 ? SheetRow.OtherThings : SheetRow.Things, null);
        return ownRows.SelectMany(id => Rows(Bundle.Of(id), SheetRow.Thing, items[id].CountedName))
            .Concat(others.Where(line => line.Amounts.Sum() != 0));
    }

    // A sale pays its loans first. What is left is rounded as it goes, so that the rows add up to the positions.
    private static List<SheetLine> Sales(Balance balance, List<int> large)
    {
        var (estate, items) = (balance.Estate, balance.Estate.Items);
        var (lines, left) = (new List<SheetLine>(), 0m);
        void Add(SheetRow row, decimal amount, string? name)
        {
            var (before, after) = (estate.ByClaims(left), estate.ByClaims(left += amount));
            lines.Add(new(row, ByParty.Each(party => after[party] - before[party]), name));
        }

        void Sell(Bundle things, SheetRow row, string? name)
        {
            Add(row, GrossOf(things, items), name);
            DebtsIn(things, items).ToList().ForEach(loan => Add(SheetRow.PaidFromSale, loan.Total!.Value, loan.Name));
        }

        foreach (var thing in large.Where(balance.Sold.Contains).Select(id => items[id]))
        {
            Sell(Bundle.Of(thing.Id), thing.Deferred is null ? SheetRow.SoldThing : SheetRow.ThingSoldLater, thing.CountedName);
        }

        Sell(balance.Sold - Bundle.Of(large), SheetRow.Sold, null);
        return lines.FindAll(line => line.Amounts.Sum() != 0);
    }

    private static List<(OutsideRow, decimal)> OutsideOf(Balance balance)
    {
        var (items, parts) = (balance.Estate.Items, balance.Facts.Parts);

        // A thing with a loan on it cannot be left lying: someone has to answer for the loan.
        var left = Bundle.Of(parts.SetAside.Where(id => items.OwedOn(id) == 0));
        (OutsideRow Row, decimal Amount)[] all =
        [
            (OutsideRow.NotSettled, GrossOf(balance.Unsettled - left, items)),
            (OutsideRow.Unwanted, GrossOf(left & parts.Unwanted, items)),
            (OutsideRow.SetAside, GrossOf(left - parts.Unwanted, items)),
            (OutsideRow.DebtsNotSettled, DebtsIn(balance.Unsettled, items).Sum(debt => debt.Total!.Value)),
            (OutsideRow.GivenAway, GrossOf(balance.GivenAway, items)),
            (OutsideRow.KeptForBoth, GrossOf(items.In(Place.KeptForBoth), items)),
            (OutsideRow.InTurns, GrossOf(items.In(Place.InTurns), items)),
        ];
        return [.. all.Where(line => line.Amount != 0)];
    }

    // A missing value matters if the thing has a loan or a bid on it, or if the total is below zero without it.
    private static Bundle Mattering(Bundle unvalued, Balance balance, ByParty<decimal> sums)
    {
        var bidOn = balance.Facts.AtAPrice;
        return Bundle.Of(unvalued.Where(id =>
            balance.Estate.Items.OwedOn(id) > 0
            || bidOn.Contains(id)
            || (balance.Bundles.HolderOf(id) is { } holder && sums[holder] < 0)));
    }
}
