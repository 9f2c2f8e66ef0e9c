using System.Diagnostics;

namespace NegotiationApp.Ledger.Sums;

/// <summary>Works out the entries from the facts, afresh each time.</summary>
internal static class LedgerEntries
{
    public static ValueList<LedgerEntry> Of(CaseFacts facts) =>
        [.. Shared(facts).Concat(ForBids(facts)).Concat(OnTheSide(facts.Deals)).Where(entry => entry.Amount != 0)];

    public static Payment Total(this IEnumerable<LedgerEntry> entries) =>
        Payment.FromFirst(entries.Sum(entry => entry.Payment.Signed()));

    /// <summary>What a thing counts at on its holder's side, reason by reason.</summary>
    public static IEnumerable<Charge> ChargesFor(CaseFacts facts, int thing, Party holder)
    {
        var items = facts.Items;
        (decimal Amount, EntryReason Reason)[] counts = facts.ValuationOf(thing) switch
        {
            AtListedValue listed => [(facts.Estate.Currency.Round(items.ValueOf(thing) ?? 0), listed.Because)],
            AtPrice agreed => [(agreed.Price - items.OwedOn(thing), EntryReason.Price)],
            AtNothing nothing => ForLoans(facts, thing, nothing.KnownLoans),
            _ => throw new UnreachableException(),
        };

        return counts.Where(count => count.Amount != 0)
            .Select(count => new Charge(thing, holder, count.Amount, count.Reason));
    }

    private static (decimal, EntryReason)[] ForLoans(CaseFacts facts, int thing, decimal known)
    {
        var (bids, loans) = (facts.Deals.BidSumFor(thing), facts.Items.OwedOn(thing));
        var worth = facts.Items.ValueOf(thing) + loans;
        if (worth is null && bids is null)
        {
            // With neither a value nor a price, nobody can say what taking on its loan is worth.
            return [];
        }

        var shortfall = bids is { CoversShortfalls: true } ? 0 : Math.Max(0, known - worth ?? 0);
        return [(-shortfall, EntryReason.Shortfall), (known - loans, EntryReason.LoanChange)];
    }

    // The running total is rounded, and not each entry, so that all of them together are out by at most half a unit.
    private static IEnumerable<LedgerEntry> Shared(CaseFacts facts)
    {
        var (held, owedSoFar) = (new ByParty<decimal>(0, 0), 0m);
        foreach (var charge in Charges(facts).OrderBy(charge => charge.Line))
        {
            held = held.With(charge.On, held[charge.On] + charge.Amount);
            var more = facts.Estate.Sharing(held).Signed() - owedSoFar;
            owedSoFar += more;
            yield return LedgerEntry.Of(Bundle.Of(charge.Line), Payment.FromFirst(more), charge.Reason) with
            {
                Charge = charge,
            };
        }
    }

    private static IEnumerable<Charge> Charges(CaseFacts facts)
    {
        var sides = facts.Sides;
        var things = Parties.Both.SelectMany(party => sides[party].SelectMany(id => ChargesFor(facts, id, party)));
        var credits = facts.Items.Credits.Together()
            .Select(facts.Items.LineOf)
            .OfType<Credit>()
            .Select(credit => new Charge(credit.Id, credit.To, -credit.Amount, EntryReason.Credit));
        return things.Concat(credits);
    }

    private static IEnumerable<LedgerEntry> ForBids(CaseFacts facts) =>
        facts.Deals.BidSums.Select(sum => LedgerEntry.Of(sum.Things, OwedNow(sum, facts), EntryReason.Bids));

    // The buyer owed the other's share of what the thing went for. If the other has it now, they owe the buyer's.
    private static Payment OwedNow(BidSum sum, CaseFacts facts)
    {
        if (sum.Buyer is not { } buyer || facts.Sides[buyer].Overlaps(sum.Things))
        {
            return sum.Payment;
        }

        var (claims, currency) = (facts.Estate.Claims, facts.Estate.Currency);
        return Payment.FromFirst(currency.Round(-sum.Payment.Signed() * claims[buyer] / claims[buyer.Other()]));
    }

    private static IEnumerable<LedgerEntry> OnTheSide(Deals deals) =>
        deals.SidePayment is { } payment ? [LedgerEntry.Of(Bundle.Empty, payment, EntryReason.SidePayment)] : [];
}
