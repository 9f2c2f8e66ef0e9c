namespace NegotiationApp.Web.Boards;

internal enum Look
{
    Plain,
    Proposed,

    /// <summary>A proposal was passed, or an undercut turned down.</summary>
    Refused,
    Undercut,
}

/// <summary>Where everything lies on the board at one moment.</summary>
internal sealed record Tableau(ByParty<Bundle> Sides)
{
    public Look Look { get; init; }

    /// <summary>Things that have just changed sides.</summary>
    public Bundle Marked { get; init; } = Bundle.Empty;

    /// <summary>Things on neither side, under the reason.</summary>
    public IReadOnlyList<(string Label, Bundle Things)> Beside { get; init; } = [];

    /// <summary>What one party owes the other, in words.</summary>
    public (Party From, string Sum)? Owed { get; init; }

    /// <summary>The side that the marked things went to, unless they went both ways.</summary>
    public Party? Toward => Marked.Select(id => Sides.HolderOf(id)).Distinct().ToList() is [var only] ? only : null;

    /// <summary>What is settled in a session. Nothing is, in one that was ended.</summary>
    public static Tableau Settled(SessionView view, Words words) => Around(SidesIn(view), view, words);

    /// <summary>The same with any proposal, or the undercut of it.</summary>
    public static Tableau OnTheTable(SessionView view, Words words)
    {
        if (view.Proposal is not { } proposal)
        {
            return Settled(view, words);
        }

        var offered = ByParty.Split(view.Pile, proposal.Proposer, view.Undercut is { } taken ? view.Pile - taken : proposal.Bundle);
        return Around(view.Awarded.Map(side => side - view.Pile).Plus(offered), view, words) with
        {
            Look = view.Undercut is null ? Look.Proposed : Look.Undercut,
            Marked = view.Undercut is { } take ? proposal.Bundle - take : Bundle.Empty,
        };
    }

    private static ByParty<Bundle> SidesIn(SessionView view) =>
        view.Phase == Phase.Ended ? ByParty.Nothing : view.Outcome?.Bundles ?? view.Awarded;

    private static Tableau Around(ByParty<Bundle> sides, SessionView view, Words words)
    {
        var (items, isEnded) = (view.Items, view.Phase == Phase.Ended);
        var left = (items.ToDivide | items.Awarded.Together() | items.In(Place.Sell)) - sides.Together();
        var sold = isEnded ? Bundle.Empty : left & (view.Sold | items.In(Place.Sell));
        var aside = isEnded || view.Outcome?.Bundles is not null ? left - sold : (left & view.SetAside) - sold;
        var unwanted = isEnded ? Bundle.Empty : aside & view.Parts.Unwanted;
        (string Label, Bundle Things)[] beside =
        [
            (words.Say("Still to divide"), left - sold - aside),
            (words.Say("To be sold"), sold),
            (words.Say("Wanted by neither"), unwanted),
            (words.Say("Left open"), aside - unwanted),
        ];
        return new(sides)
        {
            Beside = [.. beside.Where(each => each.Things.Count > 0)],
            Owed = view.SoFar?.Owed is { Amount: > 0 } owed
                ? (owed.From, Money.Unbroken(words.Money(owed.Amount, view.Estate.Currency)))
                : null,
        };
    }
}
