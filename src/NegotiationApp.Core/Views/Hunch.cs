namespace NegotiationApp.Core.Views;

/// <summary>What a party's own ratings and answers suggest about a side: its likely share of the pile, from low to high.</summary>
/// <param name="Order">The pile, with what seems to matter most to them first.</param>
internal sealed record Estimate(double Low, double High, IReadOnlyList<int> Order)
{
    public List<int> Ranked(Bundle side) => [.. Order.Where(side.Contains)];
}

/// <summary>Help with a whole question. It uses nothing of the other party's, and is worked out only when a screen asks.</summary>
internal sealed class Hunch(Func<Bundle, Belief> beliefAbout)
{
    // Nine times in ten, were the belief right.
    private const double Deviations = 1.645;

    public Estimate About(Bundle side, Bundle rest)
    {
        var belief = beliefAbout(side | rest);
        var shares = belief.Shares();
        int[] order = [.. belief.Index.Ids.Index().OrderByDescending(entry => shares[entry.Index]).Select(entry => entry.Item)];
        if (side.Count == 0 || rest.Count == 0)
        {
            var share = side.Count == 0 ? 0 : 1;
            return new Estimate(share, share, order);
        }

        static double ShareAt(double lead) => 1 / (1 + Math.Exp(-lead));
        var (mean, deviation) = belief.Lead(side, rest);
        return new Estimate(ShareAt(mean - (Deviations * deviation)), ShareAt(mean + (Deviations * deviation)), order);
    }
}
