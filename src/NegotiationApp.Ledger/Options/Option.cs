namespace NegotiationApp.Ledger.Options;

/// <summary>How the balance of an option is met.</summary>
[JsonConverter(typeof(CamelCase<PaidFrom>))]
internal enum PaidFrom
{
    /// <summary>Out of the payer's part of the accounts, and then their own pocket.</summary>
    Savings,

    /// <summary>The payer gives up as much pension as they owe, as far as they have any.</summary>
    Pension,

    /// <summary>What the accounts do not cover waits for a sale.</summary>
    Sale,

    /// <summary>What the accounts do not cover is paid by a later date.</summary>
    Later,
}

/// <summary>Where one thing goes: to a party, to a sale, or back among those that are still to be divided.</summary>
internal sealed record OptionThing(int Item)
{
    public Party? AwardedTo { get; init; }

    /// <summary>Before loans. Without it, the thing counts at its listed value.</summary>
    public decimal? Price { get; init; }

    public Place? Place { get; init; }

    public DeferredSale? Deferred { get; init; }

    [JsonIgnore]
    public bool IsDecided => AwardedTo is not null || Place == Lists.Place.Sell;

    public Item Onto(Item line) => line with
    {
        Place = Place ?? Lists.Place.Divide,
        AwardedTo = AwardedTo,
        Price = Price,
        Deferred = Deferred,
        Reserve = IsDecided && line.Reserve is true ? null : line.Reserve,
    };
}

/// <param name="Amounts">Each party's part of the line. Null shares it by the claims again.</param>
internal sealed record OptionMoney(int Item, ValueList<decimal>? Amounts = null);

/// <summary>A named set of the ledger's facts. What it does not name stays as it is.</summary>
internal sealed record Option
{
    /// <summary>Null in the app's own drafts.</summary>
    public string? Name { get; init; }

    public ValueList<int>? Claims { get; init; }

    public ValueList<OptionThing>? Things { get; init; }

    public ValueList<OptionMoney>? Money { get; init; }

    /// <summary>It replaces any earlier one.</summary>
    public Payment? SidePayment { get; init; }

    public PaidFrom? PaidFrom { get; init; }

    public DateOnly? PayBy { get; init; }

    [JsonIgnore]
    public Bundle Named => Bundle.Of((Things ?? []).Select(thing => thing.Item));

    public ByParty<int> ClaimsOr(ByParty<int> present) => Claims is [var first, var second] ? new(first, second) : present;

    /// <summary>The facts as they would be. The option must fit them.</summary>
    public CaseFacts On(CaseFacts facts)
    {
        var items = (Things ?? []).Aggregate(facts.Items, (list, thing) => list.Change(thing.Onto(list[thing.Item])));
        var estate = facts.Estate with { Items = items, Claims = ClaimsOr(facts.Estate.Claims) };
        var placed = (facts with { Estate = estate }).With(facts.Parts.Without(Named));
        var deals = placed.Deals.Unchoosing(Bundle.Of((Money ?? []).Select(line => line.Item))).Choosing(Chosen(), estate);
        var shared = placed with { Deals = SidePayment is null ? deals : deals with { SidePayment = SidePayment.OrNull() } };
        return PaidFrom == Options.PaidFrom.Pension
            ? Offsetting.AgainstPensions(shared, but: Bundle.Of(Chosen().Select(share => share.Item)))
            : shared;
    }

    private IEnumerable<MoneyShare> Chosen() =>
        from line in Money ?? []
        where line.Amounts is not null
        select new MoneyShare(line.Item, new(line.Amounts![0], line.Amounts[1]));
}
