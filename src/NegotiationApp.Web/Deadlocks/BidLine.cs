namespace NegotiationApp.Web.Deadlocks;

/// <summary>
/// One price that is being bid. People think of the whole thing, so its loans are taken off for them.
/// </summary>
/// <param name="Loans">What comes off the price.</param>
internal sealed record BidLine(string Name, Bundle Things, decimal? Listed, decimal Loans, Currency Currency)
{
    // Further than this from the listed value, a price is more likely a slip than a judgement.
    private const decimal Low = 0.7m;
    private const decimal High = 1.4m;

    public decimal? Price { get; set; }

    public bool CannotBuy { get; set; }

    /// <summary>Whether nobody gets it for less than <see cref="Listed"/>.</summary>
    public bool HasReserve { get; init; }

    /// <summary>With a reserve, that question comes before any price.</summary>
    public bool WouldKeep { get; set; }

    public Refusal? Obstacle => this switch
    {
        { CannotBuy: true } => null,
        { HasReserve: true, WouldKeep: false } => Refusal.Invalid(RefusalCode.KeepUnanswered, Name),
        { Price: null } => Refusal.Invalid(RefusalCode.AmountUnclear, Name),
        { HasReserve: true } when Price < Listed =>
            Refusal.Invalid(RefusalCode.BelowReserve, Name, new Sum(Listed.Value, Currency)),
        _ => null,
    };

    public decimal? Net => CannotBuy ? null : Price - Loans;

    public bool IsFarBelow => !CannotBuy && Price < Listed * Low;

    public bool IsFarAbove => !CannotBuy && Listed > 0 && Price > Listed * High;

    public static BidLine On(int thing, SessionView view)
    {
        var (items, currency) = (view.Items, view.Estate.Currency);
        var loans = currency.Round(items.OwedOn(thing));
        var listed = items.ValueOf(thing) is { } net ? currency.Round(net) + loans : (decimal?)null;
        return new(items[thing].CountedName, Bundle.Of(thing), listed, loans, currency)
        {
            HasReserve = items[thing].Reserve is true,
        };
    }

    /// <summary>
    /// A shortfall is shared apart from these bids, so only as much of a loan counts as its thing covers.
    /// </summary>
    public static BidLine On(string name, Bundle side, SessionView view)
    {
        var things = side.Select(id => On(id, view)).ToList();
        var listed = things.TrueForAll(thing => thing.Listed is not null) ? things.Sum(thing => thing.Listed) : null;
        var covered = things.Sum(thing => Math.Min(thing.Loans, thing.Listed ?? thing.Loans));
        return new(name, side, listed, covered, view.Estate.Currency);
    }
}
