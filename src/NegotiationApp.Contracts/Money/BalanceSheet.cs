namespace NegotiationApp.Contracts.Money;

/// <param name="Label">A name from the list, or a code.</param>
internal sealed record SheetLine(object Label, ByParty<decimal> Amounts);

/// <summary>What each party ends with, by listed value. Screens and documents all show this one sheet.</summary>
/// <param name="Unpriced">How many of the things have no listed value, and so count for nothing here.</param>
internal sealed record BalanceSheet(IReadOnlyList<SheetLine> Lines, int Unpriced)
{
    public ByParty<decimal> Net => ByParty.Each(party => Lines.Sum(line => line.Amounts[party]));

    /// <summary>Null without a split, or where nothing has a value.</summary>
    public static BalanceSheet? Of(SessionView view)
    {
        if (view.Outcome is not { Bundles: { } sides } outcome)
        {
            return null;
        }

        var held = sides.Map(side => side.SelectMany(view.Items.Lot).ToList());
        var things =
            held.Map(items => items.Where(item => item.Value > 0).Sum(item => item.Value!.Value * item.Quantity));
        var loans =
            from party in Parties.Both
            from loan in held[party]
            where loan.Value < 0
            select new SheetLine(
                loan.Name, ByParty.Each(each => each == party ? loan.Value!.Value * loan.Quantity : 0));
        var money = (outcome.Money ?? []).OrderBy(share => share.Amounts.Sum() < 0)
            .Select(share => new SheetLine(view.Items[share.Item].Name, share.Amounts));

        List<SheetLine> lines = [new(Term.Things, things), .. loans, .. money];
        if (lines is [_] && things.Sum() == 0)
        {
            return null;
        }

        if (outcome.Payment is { Amount: > 0 } payment)
        {
            lines.Add(new(Term.PaymentLine, ByParty.Each(payment.For)));
        }

        return new(lines, outcome.Divided().Count(id => view.Items[id].Value is null));
    }

    /// <summary>
    /// The payment for the things that would give each their share by listed value. Null if they have that.
    /// </summary>
    public Payment? Evening(SessionView view)
    {
        var surplus =
            new Currency(view.Currency).Round(Net.First - (Net.Sum() * view.Claims.First / view.Claims.Sum()));
        return surplus == 0 ? null : Payment.Net(view.Outcome!.AllOwed(), Payment.FromFirst(surplus));
    }
}
