namespace NegotiationApp.Ledger.Sums;

/// <summary>Accounts, pensions and debts that both have agreed to share otherwise than by the claims.</summary>
internal static class ChosenShares
{
    /// <summary>The agreed difference stands as a line's amount changes, as far as it fits in the line.</summary>
    public static MoneyShares In(CaseFacts facts) =>
    [
        .. from line in facts.Items.SharedMoney
           join difference in facts.Deals.Differences on line.Id equals difference.Item
           let whole = line.Value!.Value
           let wanted = facts.Estate.ByClaims(whole).First + difference.Amount
           let first = Math.Clamp(wanted, Math.Min(0, whole), Math.Max(0, whole))
           select new MoneyShare(line.Id, new(first, whole - first)),
    ];

    public static ValueList<ItemAmount> DifferencesOf(IEnumerable<MoneyShare> shares, Estate estate) =>
    [
        .. shares.Select(share =>
            new ItemAmount(share.Item, share.Amounts.First - estate.ByClaims(share.Amounts.Sum()).First)),
    ];
}
