namespace NegotiationApp.Ledger.Facts;

/// <summary>What is being divided, and by which shares.</summary>
internal sealed record Estate(ItemList Items, ByParty<int> Claims, Currency Currency)
{
    /// <summary>What the first party owes the second, so that these amounts end up shared by the claims.</summary>
    public Payment Sharing(ByParty<decimal> held) => Payment.FromFirst(
        Currency.Round(((held.First * Claims.Second) - (held.Second * Claims.First)) / Claims.Sum()));

    /// <summary>The same, for an amount that one party holds alone.</summary>
    public Payment Sharing(Party holder, decimal amount) =>
        Sharing(ByParty.Each(party => party == holder ? amount : 0));

    /// <summary>1:1 and 50:50 are the same shares.</summary>
    public bool HasTheShares(ByParty<int> claims) => (long)Claims.First * claims.Second == (long)Claims.Second * claims.First;

    /// <summary>How many whole things of a count each claim comes to. At most one is left over.</summary>
    public ByParty<int> WholeByClaims(int count) => Claims.Map(claim => (int)((long)count * claim / Claims.Sum()));

    public ByParty<decimal> ByClaims(decimal amount)
    {
        var first = Currency.Round(amount * Claims.First / Claims.Sum());
        return new(first, amount - first);
    }
}
