namespace NegotiationApp.Core.Procedures.Guided;

/// <summary>
/// Questions go on while the next one's gain is worth its cost. People tire, so each costs more than the last, and they
/// have more patience for a longer list.
/// </summary>
/// <param name="Bar">The gain that a question must promise when the usual patience is used up.</param>
/// <param name="Patience">The usual patience, in questions, on a list of thirty.</param>
/// <param name="Growth">The power of the list's length with which patience grows.</param>
internal sealed record StoppingRule(double Bar, double Patience, double Growth)
{
    // The power of the number asked with which a question's cost grows.
    private const double Tiring = 3.35;

    // Gains fall off as one over the number asked, plus this share of the usual patience. With no rating they last
    // longer.
    private const double HeadStart = 0.15;
    private const double HeadStartUnrated = 2;

    // Someone who has skipped the rating is in a hurry, so each question costs them this much more.
    private const double Hurry = 3;

    // Even the shortest list is worth the patience of this many items.
    private const double Floor = 12;

    private static readonly StoppingRule Short = new(Bar: 0.002, Patience: 15, Growth: 0.8);
    private static readonly StoppingRule Whole = new(Bar: 0.0008, Patience: 7, Growth: 0.2);

    public static StoppingRule For(Questions questions) => questions == Questions.Short ? Short : Whole;

    public double PatienceFor(int pileSize) => Patience * Math.Pow((pileSize + Floor) / (30 + Floor), Growth);

    /// <summary>The questions to expect, the next one included, if gains fall off as they usually do.</summary>
    public int Remaining(double gain, int asked, int pileSize, bool rated)
    {
        var patience = PatienceFor(pileSize);
        var headStart = patience * (rated ? HeadStart : HeadStartUnrated);
        double GainOf(int question) => gain * (asked + headStart) / (question - 1 + headStart);
        double CostOf(int question) => (rated ? 1 : Hurry) * Bar * Math.Pow(question / patience, Tiring);

        var last = asked + 1;
        while (GainOf(last + 1) > CostOf(last + 1))
        {
            last++;
        }

        return Math.Min(last - asked, Math.Max(2, Supply(pileSize) - asked));
    }

    /// <summary>About how many questions a tiny pile has, before the answers decide all the others.</summary>
    public static int Supply(int pileSize) => pileSize * pileSize / 3;
}
