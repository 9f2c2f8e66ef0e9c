namespace NegotiationApp.Ledger.Sums;

/// <summary>Turns a total on which both agree into facts, so that later corrections still count.</summary>
internal static class Totals
{
    /// <summary>A side payment makes up the gap between the entries and this total.</summary>
    public static CaseFacts Owing(this CaseFacts facts, Payment? owed)
    {
        var without = facts.Deals with { SidePayment = null };
        var gap = (owed?.Signed() ?? 0) - LedgerEntries.Of(facts with { Deals = without }).Total().Signed();
        return facts with { Deals = without with { SidePayment = gap == 0 ? null : Payment.FromFirst(gap) } };
    }

    /// <summary>Each has just this much of each line, and the payment is made beside that.</summary>
    public static CaseFacts Sharing(this CaseFacts facts, MoneyShares money, Payment? payment)
    {
        // What the accounts give one party beyond their claim counts towards all that is owed.
        var inKind = Payment.FromFirst(MoneyShares.ByClaims(facts.Estate).OfFirst() - money.OfFirst());
        var owing = facts.Owing(Payment.Net(payment, inKind));
        var asItWas = Reckoning.Of(facts).Money;
        var chosenBefore = Bundle.Of(facts.Deals.Differences.Select(difference => difference.Item));

        CaseFacts Choosing(IEnumerable<MoneyShare> shares) =>
            owing with { Deals = owing.Deals with { Differences = ChosenShares.DifferencesOf(shares, facts.Estate) } };

        // Lines that nobody touched go on paying what is owed, unless that would give other amounts than these.
        var sparing = Choosing(money.Where(share => chosenBefore.Contains(share.Item) || !asItWas.Contains(share)));
        return Reckoning.Of(sparing).Money.Equals(money) ? sparing : Choosing(money);
    }

    /// <summary>All that would be owed if the things were shared by their listed values. Credits stay.</summary>
    public static Payment EvenedOut(this Balance balance) => Payment.Net(
        balance.Estate.Sharing(balance.Positions.Map(position => position.Kept)),
        balance.Entries.Where(entry => entry.Reason == EntryReason.Credit).Total())!;
}
