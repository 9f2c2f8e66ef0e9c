namespace NegotiationApp.Ledger.Facts;

/// <summary>A settlement, as far as it goes. No thing is in two of its parts.</summary>
internal sealed record SettledParts(ImmutableList<SettledPart> All)
{
    public static readonly SettledParts None = new([]);

    public ByParty<Bundle> Bundles => ByParty.Each(party => Union(part => part.Bundles[party]));

    public Bundle Held => Union(part => part.Held);

    public Bundle Sold => Union(part => part.Sold);

    public Bundle SetAside => Union(part => part.SetAside);

    /// <summary>Those of the things set aside that nobody ticked. Both agreed to take the others out.</summary>
    public Bundle Unwanted => Union(part => part.RestsOn == PartBasis.Agreement ? Bundle.Empty : part.SetAside);

    public Bundle Unsettled => Union(part => part.Unsettled);

    /// <summary>What both agreed to leave for another day.</summary>
    public Bundle LeftOver => Union(part => part.RestsOn == PartBasis.Agreement ? part.Unsettled : Bundle.Empty);

    /// <summary>All that has been decided, and that undoing would put back into the pile.</summary>
    public Bundle Decided => Held | Sold | Unsettled;

    /// <summary>Adds a part, in place of those that it touches.</summary>
    public SettledParts With(SettledPart part) =>
        Of(Emptied(other => part.IsAboutTheWhole || other.Held.Overlaps(part.Held)).Append(part.WithoutSums()));

    /// <summary>Without the parts that gave these things to someone.</summary>
    public SettledParts Reopening(Bundle things) => Of(Emptied(part => part.Held.Overlaps(things)));

    /// <summary>Takes things out of their parts. </summary>
    public SettledParts Without(Bundle things) => Of(All.Select(part => part with
    {
        Bundles = part.Bundles.Map(side => side - things),
        Sold = part.Sold - things,
        SetAside = part.SetAside - things,
        Unsettled = part.Unsettled - things,
    }));

    public SettledPart? Holding(int thing) => All.Find(part => part.Held.Contains(thing));

    /// <summary>The answers did not cover a payment for this thing, so its part now rests on agreement.</summary>
    public SettledParts AgreedOn(int thing) => Holding(thing) is { RestsOn: PartBasis.Answers } part
        ? new(All.Replace(part, part with { RestsOn = PartBasis.Agreement }))
        : this;

    /// <summary>Only what was set aside stays as it is.</summary>
    public SettledParts Undone() => Of(All.Where(part => part.SetAside.Count > 0));

    private static SettledParts Of(IEnumerable<SettledPart> parts) => new([.. parts.Where(part => !part.IsEmpty)]);

    private IEnumerable<SettledPart> Emptied(Func<SettledPart, bool> isTouched) =>
        All.Select(part => isTouched(part) ? part with { Bundles = ByParty.Nothing } : part);

    private Bundle Union(Func<SettledPart, Bundle> things) =>
        All.Aggregate(Bundle.Empty, (all, part) => all | things(part));
}
