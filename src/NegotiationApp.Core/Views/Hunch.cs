using NegotiationApp.Core.Beliefs;

namespace NegotiationApp.Core.Views;

internal sealed class Hunch(Func<Bundle, Belief> beliefAbout) : IHunch
{
    // Nine times in ten, were the belief right.
    private const double Deviations = 1.645;

    public Estimate About(Bundle side, Bundle rest)
    {
        var belief = beliefAbout(side | rest);
        var shares = belief.Shares();
        int[] order =
            [.. belief.Index.Ids.Index().OrderByDescending(entry => shares[entry.Index]).Select(entry => entry.Item)];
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
