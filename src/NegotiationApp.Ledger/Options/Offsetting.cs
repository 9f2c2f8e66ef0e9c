using NegotiationApp.Ledger.Lines;

namespace NegotiationApp.Ledger.Options;

/// <summary>Pays what is owed with pension, so that nobody has to work out how much that takes.</summary>
internal static class Offsetting
{
    /// <summary>The payer first gives up their share of the other's pensions, which then need not be divided.</summary>
    /// <param name="but">Pensions for which the option gives amounts of its own.</param>
    public static CaseFacts AgainstPensions(CaseFacts facts, Bundle but)
    {
        var byClaims = MoneyShares.ByClaims(facts.Estate);
        var money = byClaims.With(ChosenShares.In(facts));
        var metInKind = byClaims.OfFirst() - money.OfFirst();
        var left = Payment.FromFirst(LedgerEntries.Of(facts).Total().Signed() - metInKind);
        var pensions = money
            .Where(share => facts.Items.LineOf(share.Item) is Pension && !but.Contains(share.Item))
            .OrderBy(share => facts.Items[share.Item].Holder == left.From)
            .ThenByDescending(share => share.Amounts[left.From]);

        var traded = new List<MoneyShare>();
        foreach (var share in pensions)
        {
            var given = left with { Amount = Math.Min(left.Amount, share.Amounts[left.From]) };
            if (given.Amount > 0)
            {
                traded.Add(share with { Amounts = ByParty.Each(party => share.Amounts[party] + given.For(party)) });
                left = left with { Amount = left.Amount - given.Amount };
            }
        }

        return facts with { Deals = facts.Deals.Choosing(traded, facts.Estate) };
    }
}
