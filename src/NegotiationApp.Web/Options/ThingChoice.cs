namespace NegotiationApp.Web.Options;

internal enum Going
{
    AsItIs,
    ToFirst,
    ToSecond,
    Sold,
    FirstStays,
    SecondStays,
    Undecided,
}

/// <summary>One large thing in the editor.</summary>
internal sealed class ThingChoice(int item, OptionThing? start, DateOnly today)
{
    private const int UsualYears = 5;

    public int Item => item;

    public Going Going { get; set; } = start switch
    {
        null => Going.AsItIs,
        { AwardedTo: { } keeper } => keeper == Party.First ? Going.ToFirst : Going.ToSecond,
        { Deferred.UsedBy: var user } => user == Party.First ? Going.FirstStays : Going.SecondStays,
        _ => start.IsDecided ? Going.Sold : Going.Undecided,
    };

    public decimal? Price { get; set; } = start?.Price;

    public bool PriceIsUnclear { get; set; }

    public DateOnly? Until { get; set; } = start?.Deferred?.Until ?? today.AddYears(UsualYears);

    public string? OrWhen { get; set; } = start?.Deferred?.OrWhen;

    public bool IsKept => Going is Going.ToFirst or Going.ToSecond;

    public bool IsDeferred => Going is Going.FirstStays or Going.SecondStays;

    private Party Whose => Going is Going.ToFirst or Going.FirstStays ? Party.First : Party.Second;

    public Refusal? Obstacle(ItemList items) =>
        IsKept && PriceIsUnclear ? Refusal.Invalid(RefusalCode.AmountUnclear, items[item].Name)
        : IsDeferred && Until is null ? Refusal.Invalid(RefusalCode.DateMissing)
        : null;

    public OptionThing? ToThing() => this switch
    {
        { IsKept: true } => new(item) { AwardedTo = Whose, Price = Price },
        { IsDeferred: true, Until: { } until } => new(item) { Place = Place.Sell, Deferred = new(Whose, until, OrWhen) },
        { Going: Going.Sold } => new(item) { Place = Place.Sell },
        { Going: Going.Undecided } => new(item) { Place = Place.Divide },
        _ => null,
    };
}
