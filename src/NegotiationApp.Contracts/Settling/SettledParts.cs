namespace NegotiationApp.Contracts.Settling;

/// <summary>A settlement, as far as it goes. No thing is in two of its parts.</summary>
internal sealed record SettledParts(ImmutableList<SettledPart> All)
{
    public static readonly SettledParts None = new([]);

    public ByParty<Bundle> Bundles => ByParty.Each(party => Union(part => part.Bundles[party]));

    public Bundle Held => Union(part => part.Held);

    public Bundle Sold => Union(part => part.Sold);

    public Bundle SetAside => Union(part => part.SetAside);

    public Bundle Unsettled => Union(part => part.Unsettled);

    /// <summary>What both agreed to leave for another day.</summary>
    public Bundle LeftOver => Union(part => part.RestsOn == Footing.Agreement ? part.Unsettled : Bundle.Empty);

    public Bundle Priced => Union(part => part.Priced);

    public Bundle AtListed => Union(part => part.AtListed);

    /// <summary>All that has been decided, and that undoing would put back into the pile.</summary>
    public Bundle Decided => Held | Sold | Unsettled;

    public MoneyShares? Money => All.Select(part => part.Money).LastOrDefault(money => money is not null);

    public Payment? Owed => All.Select(part => part.Owed).Aggregate((Payment?)null, Payment.Net);

    /// <summary>Adds a part, in place of those that it touches.</summary>
    public SettledParts With(SettledPart part) =>
        Of(Emptied(other => part.IsAboutTheWhole || other.Held.Overlaps(part.Held)).Append(part));

    /// <summary>Without the parts that gave these things to someone.</summary>
    public SettledParts Reopening(Bundle things) => Of(Emptied(part => part.Held.Overlaps(things)));

    /// <summary>Takes things out of their parts. What is owed stays.</summary>
    public SettledParts Without(Bundle things) => Of(All.Select(part => part with
    {
        Bundles = part.Bundles.Map(side => side - things),
        Sold = part.Sold - things,
        SetAside = part.SetAside - things,
        Unsettled = part.Unsettled - things,
        AtListed = part.AtListed - things,
        Priced = part.Priced - things,
    }));

    public SettledPart? Holding(int thing) => All.Find(part => part.Held.Contains(thing));

    /// <summary>
    /// Changes what is owed for a thing. The answers did not cover that payment, so its part now rests on agreement.
    /// </summary>
    public SettledParts Repriced(int thing, Payment more)
    {
        var part = Holding(thing)!;
        return new(All.Replace(part, part with
        {
            RestsOn = part.RestsOn == Footing.Answers ? Footing.Agreement : part.RestsOn,
            Owed = Payment.Net(part.Owed, more),
            Prices = part.Prices is null ? null : [.. part.Prices.Where(price => price.Item != thing)],
        }));
    }

    /// <summary>Only what was set aside stays as it is.</summary>
    public SettledParts Undone() => Of(All.Where(part => part.SetAside.Count > 0));

    private static SettledParts Of(IEnumerable<SettledPart> parts) => new([.. parts.Where(part => !part.IsEmpty)]);

    private IEnumerable<SettledPart> Emptied(Func<SettledPart, bool> isTouched) =>
        All.Select(part => isTouched(part)
            ? part with { Bundles = ByParty.Nothing, Owed = null, Prices = null, Money = null }
            : part);

    private Bundle Union(Func<SettledPart, Bundle> things) =>
        All.Aggregate(Bundle.Empty, (all, part) => all | things(part));
}
