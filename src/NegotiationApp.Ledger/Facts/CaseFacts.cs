namespace NegotiationApp.Ledger.Facts;

/// <summary>All that the sums follow from. The same facts give the same sums, however they came about.</summary>
internal sealed record CaseFacts(Estate Estate, SettledParts Parts, Deals Deals)
{
    public ItemList Items => Estate.Items;

    /// <summary>The awarded things that no agreed change has taken into a part.</summary>
    public ByParty<Bundle> OnlyAwarded => Items.Awarded.Map(side => side - Parts.Held);

    public ByParty<Bundle> Sides => Parts.Bundles.Plus(OnlyAwarded);

    public Bundle Undivided => Items.ToDivide - Parts.Decided - Parts.SetAside;

    /// <summary>The things whose listed value no longer sets what is owed for them.</summary>
    public Bundle AtAPrice => Deals.AtAPrice | AtAnAgreedPrice;

    public Bundle AtAnAgreedPrice => Bundle.Of(Items.Awarded.Together().Where(id => Items[id].Price is not null));

    public Valuation ValuationOf(int thing) => Deals.Valuations.GetValueOrDefault(thing) ?? Items[thing] switch
    {
        { AwardedTo: null } => new AtNothing(KnownLoans: 0),
        { Price: { } price } => new AtPrice(price),
        _ => new AtListedValue(EntryReason.Awarded),
    };

    /// <summary>A thing that comes to a party goes with the loans that are known now.</summary>
    public CaseFacts With(SettledParts parts)
    {
        var mortgaged = (parts.Held - Parts.Held - Items.Awarded.Together()).Where(thing => Items.OwedOn(thing) != 0);
        var deals = mortgaged.Aggregate(
            Deals.Only(parts.Held), (all, thing) => all.With(thing, new AtNothing(Items.OwedOn(thing))));
        return this with { Parts = parts, Deals = deals };
    }

    public CaseFacts With(SettledPart part) => With(Parts.With(part));

    public CaseFacts With(BidSum sum) => this with { Deals = Deals.With(sum) };

    public CaseFacts With(int thing, Valuation valuation) => this with { Deals = Deals.With(thing, valuation) };
}
