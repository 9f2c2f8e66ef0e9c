namespace NegotiationApp.Ledger.Facts;

/// <summary>What bids and agreements have fixed about money, beyond what the list says.</summary>
internal sealed record Deals
{
    public static readonly Deals None = new();

    /// <summary>Without one here, an awarded thing counts at its listed value, and any other at nothing.</summary>
    public ImmutableDictionary<int, Valuation> Valuations { get; init; } = ImmutableDictionary<int, Valuation>.Empty;

    public ImmutableList<BidSum> BidSums { get; init; } = [];

    /// <summary>It belongs to no line.</summary>
    public Payment? SidePayment { get; init; }

    /// <summary>How much more of an account, a pension or a debt the first party has than the claims give.</summary>
    public ValueList<ItemAmount> Differences { get; init; } = [];

    /// <summary>The things that were bought in a round of bids on single items.</summary>
    public Bundle BoughtSingly =>
        Where(valuation => valuation is not AtNothing)
        | Bundle.Of(BidSums.Where(sum => sum.CoversShortfalls).SelectMany(sum => sum.Things));

    public Bundle ToTheOnlyBuyer => Where(valuation => valuation is AtListedValue { Because: EntryReason.OnlyBuyer });

    /// <summary>The things for which bids have set a price or a sum.</summary>
    public Bundle AtAPrice =>
        Where(valuation => valuation is AtPrice) | Bundle.Of(BidSums.SelectMany(sum => sum.Things));

    public BidSum? BidSumFor(int thing) => BidSums.Find(sum => sum.Things.Contains(thing));

    public Deals With(int thing, Valuation valuation) =>
        this with { Valuations = Valuations.SetItem(thing, valuation) };

    public Deals With(BidSum sum) => sum.Things.Count == 0 ? this : this with { BidSums = BidSums.Add(sum) };

    /// <summary>With these amounts agreed, in place of any that were agreed for the same lines.</summary>
    public Deals Choosing(IEnumerable<MoneyShare> shares, Estate estate)
    {
        var chosen = ChosenShares.DifferencesOf(shares, estate);
        var others = Unchoosing(Bundle.Of(chosen.Select(difference => difference.Item))).Differences;
        return this with { Differences = [.. others, .. chosen] };
    }

    /// <summary>With these lines shared by the claims again.</summary>
    public Deals Unchoosing(Bundle lines) =>
        this with { Differences = [.. Differences.Where(difference => !lines.Contains(difference.Item))] };

    /// <summary>Drops all that was fixed about things that nobody has any longer.</summary>
    public Deals Only(Bundle held) => this with
    {
        Valuations = Valuations.RemoveRange(Valuations.Keys.Where(thing => !held.Contains(thing))),
        BidSums = BidSums.RemoveAll(sum => !sum.Things.Overlaps(held)),
    };

    public Bundle Where(Func<Valuation, bool> holds) =>
        Bundle.Of(Valuations.Where(each => holds(each.Value)).Select(each => each.Key));
}
