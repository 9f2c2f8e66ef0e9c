namespace NegotiationApp.Ledger.Sums;

/// <summary>Sorts the entries under the parts, and adds the part that the list settles by itself.</summary>
internal static class PartSums
{
    public static List<SettledPart> Of(CaseFacts facts, IReadOnlyList<LedgerEntry> entries, MoneyShares chosen)
    {
        var parts = facts.Parts.All.ToList();
        var hasAgreedSums = facts.Deals.SidePayment is not null || chosen.Count > 0;
        if (hasAgreedSums && !parts.Exists(part => part.IsAboutTheWhole))
        {
            parts.Add(new SettledPart(PartBasis.Agreement, ByParty.Nothing));
        }

        var (agreed, listed) = (parts.FindLast(part => part.IsAboutTheWhole), Listed(facts));
        SettledPart Under(LedgerEntry entry) => entry.Reason switch
        {
            EntryReason.Credit or EntryReason.SidePayment => agreed ?? listed,
            _ when parts.Find(part => part.Held.Overlaps(entry.Items)) is { } part
                && (entry.Reason != EntryReason.Shortfall || part.RestsOn == PartBasis.Agreement) => part,
            _ => listed,
        };

        var sorted = entries.ToLookup(Under);
        SettledPart Summed(SettledPart part) => part switch
        {
            { RestsOn: PartBasis.Bids } when agreed is null || part.Held.Count > 0 => ByBids(part, sorted[part], facts),
            _ when part == agreed => part with
            {
                Owed = sorted[part].Total().OrNull(),
                Money = chosen.Count > 0 ? chosen : null,
                Priced = part.Held | facts.Items.Credits.Together(),
            },
            _ => part with { Owed = sorted[part].Any() ? sorted[part].Total() : null },
        };

        var summed = parts.Append(listed).Select(Summed);
        return [.. summed.Where(part => !part.IsEmpty || part.Owed is not null || part.Money is not null)];
    }

    private static SettledPart Listed(CaseFacts facts) => new(PartBasis.ListedValue, facts.OnlyAwarded);

    // Bids always give a sum, even if it is nothing.
    private static SettledPart ByBids(SettledPart part, IEnumerable<LedgerEntry> entries, CaseFacts facts)
    {
        var deals = facts.Deals;
        var atReserve = deals.Where(valuation => valuation is AtListedValue { Because: EntryReason.Reserve });
        var withPrices = (atReserve | deals.Where(valuation => valuation is AtPrice)) & part.Held;

        ItemAmount PriceOf(int thing) => new(
            thing,
            LedgerEntries.ChargesFor(facts, thing, part.Bundles.HolderOf(thing)!.Value).Sum(charge => charge.Amount));

        return part with
        {
            Owed = entries.Total(),
            Prices = withPrices.Count > 0 ? [.. withPrices.Select(PriceOf)] : null,
            Priced = (deals.BoughtSingly & part.Held) | part.Sold | part.Unsettled,
            AtListed = deals.ToTheOnlyBuyer & part.Held,
            AtReserve = atReserve & part.Held,
        };
    }
}
