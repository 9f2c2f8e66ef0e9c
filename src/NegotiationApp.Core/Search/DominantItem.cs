namespace NegotiationApp.Core.Search;

internal sealed record Suspect(int Item, double Chance);

/// <summary>
/// One item that outweighs all the rest is the commonest deadlock, and one question proves it.
/// A belief about ordinary values is slow to think it possible, so it is weighed here as a hypothesis of its own.
/// </summary>
internal static class DominantItem
{
    private const double PriorOdds = 0.3;

    /// <summary>Items that might be indispensable and have not been tested, likeliest first.</summary>
    public static IReadOnlyList<Suspect> Suspects(SessionState state, Party party, Knowledge knowledge, Guesses guesses)
    {
        var possible = knowledge.Sides(enough: true).Aggregate((common, side) => common & side);
        if (knowledge.Indispensable().Count > 0)
        {
            return [];
        }

        // Each balanced question that an item survives doubles its odds. Amounts and prices already speak through the belief.
        var rating = state[party].Rating;
        var favourites = rating?.Tiers?.Select(tier => tier & knowledge.Pile).FirstOrDefault(tier => tier.Count > 0) ?? knowledge.Pile;
        double Odds(int item) => rating?.Amounts?.Any(entry => entry.Item == item) is true
            ? 0
            : PriorOdds * Math.Pow(2, Math.Min(knowledge.Answers.Count, 30)) * (favourites.Contains(item) ? 1.0 / favourites.Count : 0.02 / knowledge.Pile.Count)
                * (state.Items.ValueOf(item) is null ? 1 : 0.2);

        double Believed(int item) => guesses.ShareOf(Bundle.Of(item)).Count(share => share > 1 - guesses.Claim) / (double)Guesses.Count;

        var total = 1 + possible.Sum(Odds);
        return [.. possible.Select(item => new Suspect(item, Math.Max(Odds(item) / total, Believed(item)))).OrderByDescending(suspect => suspect.Chance)];
    }
}
