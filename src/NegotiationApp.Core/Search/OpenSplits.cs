namespace NegotiationApp.Core.Search;

/// <summary>
/// Decides exactly whether the answers leave any split. Each side that is not enough for a party is a clause:
/// that party must get some item outside it. This is a small satisfiability problem, solved by backtracking.
/// </summary>
internal sealed class OpenSplits(Bundle pile, ByParty<IReadOnlyList<Bundle>> notEnough)
{
    public static OpenSplits Of(SessionState state) =>
        new(state.Play.Pile, ByParty.Each<IReadOnlyList<Bundle>>(party =>
            [.. state.KnowledgeOf(party).Sides(enough: false)]));

    public bool Any => Find(Bundle.Empty) is not null;

    /// <summary>Whether the split in which a party holds this side is not ruled out.</summary>
    public bool Allows(Party holder, Bundle side) =>
        !notEnough[holder].Any(side.IsSubsetOf) && !notEnough[holder.Other()].Any((pile - side).IsSubsetOf);

    /// <summary>The first party's side of an open split, near the one wished for; null if there is none.</summary>
    public Bundle? Find(Bundle wished)
    {
        var clauses = Parties.Both.SelectMany(party => notEnough[party].Select(side => new Clause(party, pile - side)));
        return Solve([.. clauses], ByParty.Nothing, wished);
    }

    private static Bundle? Solve(List<Clause> clauses, ByParty<Bundle> given, Bundle wished)
    {
        if (clauses.MinBy(clause => clause.Needs.Count) is not { } tightest)
        {
            return given.First | (wished - given.Second);
        }

        if (tightest.Needs.Count == 0)
        {
            return null;
        }

        // Branch on the item that most clauses mention: it either satisfies or shortens each of them.
        var item = tightest.Needs.MaxBy(id => clauses.Count(clause => clause.Needs.Contains(id)));
        foreach (var holder in new[] { tightest.Party, tightest.Party.Other() })
        {
            var left = clauses
                .Where(clause => clause.Party != holder || !clause.Needs.Contains(item))
                .Select(clause => clause with { Needs = clause.Needs.Without(item) });
            if (Solve([.. left], given.With(holder, given[holder].With(item)), wished) is { } found)
            {
                return found;
            }
        }

        return null;
    }

    private sealed record Clause(Party Party, Bundle Needs);
}
