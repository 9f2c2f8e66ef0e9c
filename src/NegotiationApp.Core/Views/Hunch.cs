using NegotiationApp.Core.Beliefs;

namespace NegotiationApp.Core.Views;

internal sealed class Hunch(Func<Bundle, Belief> beliefAbout) : IHunch
{
    // These three make the range hold the truth nine times in ten, for people who err as measured.
    private const double Deviations = 2.1;

    // A lasting misjudgement, which no number of answers averages out.
    private const double LeastError = 0.08;

    // A side is put forward because it looks good, so it is on average less good than it looks.
    private const double TrustInALead = 0.75;

    // The belief is surer than people are, so a side counts as close until it is very sure.
    private const double Safe = 0.977;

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
        var claim = belief.Evidence.Handicap;
        var likely = claim + (TrustInALead * (mean - claim));
        var margin = Deviations * double.Hypot(deviation, LeastError);
        return new Estimate(ShareAt(likely - margin), ShareAt(likely + margin), order)
        {
            IsCloseCall = belief.ChanceEnough(side) < Safe,
        };
    }
}
