namespace NegotiationApp.Contracts.Settling;

/// <summary>A settlement, as far as it goes. No thing is in two of its parts.</summary>
internal sealed record SettledParts(ImmutableList<SettledPart> All)
{
    public static readonly SettledParts None = new([]);

    public ByParty<Bundle> Bundles => ByParty.Each(party => Union(part => part.Bundles[party]));

    public Bundle Held => Union(part => part.Held);

    public Bundle Sold => Union(part => part.Sold);

    public Bundle SetAside => Union(part => part.SetAside);

    public Bundle Priced => Union(part => part.Priced);

    public Bundle AtListed => Union(part => part.AtListed);

    /// <summary>All that has been decided, and that undoing would put back into the pile.</summary>
    public Bundle Decided => Held | Sold;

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
        Priced = part.Priced - things,
    }));

    /// <summary>Only what was set aside stays as it is.</summary>
    public SettledParts Undone() => Of(All.Where(part => part.SetAside.Count > 0));

    private static SettledParts Of(IEnumerable<SettledPart> parts) => new([.. parts.Where(part => !part.IsEmpty)]);

    private IEnumerable<SettledPart> Emptied(Func<SettledPart, bool> isTouched) =>
        All.Select(part => isTouched(part) ? part with { Bundles = ByParty.Nothing, Owed = null } : part);

    private Bundle Union(Func<SettledPart, Bundle> things) =>
        All.Aggregate(Bundle.Empty, (all, part) => all | things(part));
}
