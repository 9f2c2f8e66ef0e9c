namespace NegotiationApp.Web.Items;

/// <param name="Kind">Names its colour.</param>
/// <param name="Things">How many lines that are not money.</param>
internal sealed record EstateSlice(string Kind, string Label, int Things, decimal Amount, NetPosition? Position = null);

/// <summary>Where the estate stands, by the ledger's positions. The amounts add up to the net estate.</summary>
internal static class EstateSlices
{
    public static EstateSlice[] Of(SessionView view, Words words)
    {
        var (items, balance) = (view.Items, BalanceIn(view));
        var positions = balance.Positions;
        var outside = balance.Unsettled | balance.GivenAway | items.ForBoth;
        int Count(Bundle lines) => lines.Count(id => !items[id].Money);
        EstateSlice Held(string kind, Party party) =>
            new(kind, view.NameOf(party), Count(balance.Bundles[party]), positions[party].Net, positions[party]);

        EstateSlice[] slices =
        [
            Held("first", Party.First),
            new("undivided", words.Say("Still to divide"), Count(balance.Facts.Undivided), balance.Undivided),
            new("outside", words.Say("On neither side"), Count(outside), balance.Outside),
            Held("second", Party.Second),
        ];

        // Whatever was settled along the way ended with the case.
        return view.Phase == Phase.Ended
            ? [new("outside", words.Say("Left open"), slices.Sum(slice => slice.Things) + Count(balance.Sold), slices.Sum(slice => slice.Amount))]
            : [.. slices.Where(slice => slice is { Things: > 0 } or { Amount: not 0 } or { Kind: "first" or "second" })];
    }

    // During play, a pile may be divided anew, and a first pass hands things out before the ledger has them.
    private static Balance BalanceIn(SessionView view)
    {
        var (facts, sides) = (view.Facts, view.Outcome?.Bundles ?? view.Awarded);
        if (sides == facts.Sides)
        {
            return view.SoFar ?? Reckoning.Of(facts);
        }

        var standing = facts.With(facts.Parts.Without(Bundle.Of(Parties.Both.SelectMany(party => facts.Sides[party] - sides[party]))));
        var handedOut = ByParty.Each(party => sides[party] - standing.Sides[party]);
        return Reckoning.Of(standing.With(standing.Parts.With(new SettledPart(PartBasis.Answers, handedOut))));
    }
}
