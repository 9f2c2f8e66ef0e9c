namespace Benchmarks.Strategy;

/// <summary>
/// A way of gaming the procedure. A cheat still says truly what is enough, unless refusing is their game.
/// </summary>
internal sealed record Cheat(string Name)
{
    /// <summary>The value that they report for an item, from their own share of it and the other party's.</summary>
    public Func<double, double, double> Reports { get; init; } = (own, _) => own;

    /// <summary>The share below which they call a side not enough.</summary>
    public double HoldsOutFor { get; init; } = 0.5;

    public bool TicksEverything { get; init; }

    /// <summary>The part of the true worth that they bid.</summary>
    public decimal Bids { get; init; } = 1;

    /// <summary>Replies for the first party.</summary>
    public Func<Prompt, Bundle, Move> Play(Case tastes, Hint hint, int seed, Fallibility errs)
    {
        double Share(Taste taste, int id) => (double)taste.Of(id) / taste.Worth(tastes.Everything);

        var reported =
            tastes.Everything.Select(id => Reports(Share(tastes.First, id), Share(tastes.Second, id))).ToList();
        var mask = Taste.Adding([.. reported.Select(value => (long)Math.Ceiling(1e6 * value / reported.Sum()))]);
        var masked = new SimulatedParty(tastes with { First = mask }, Party.First, hint, seed, errs);
        var frank = new SimulatedParty(tastes, Party.First, hint, seed, errs);
        var choosy =
            tastes with { FirstClaim = (int)(100 * HoldsOutFor), SecondClaim = 100 - (int)(100 * HoldsOutFor) };

        return (prompt, pile) => prompt switch
        {
            { Kind: MoveKind.RateItems } or { Short: true } => masked.Reply(prompt, pile),
            { Kind: MoveKind.MarkWanted } when TicksEverything =>
                frank.Reply(prompt, pile) with { Items = [.. prompt.Items] },
            { Kind: MoveKind.Bid } => Shade(frank.Reply(prompt, pile)),
            { Kind: MoveKind.Respond } when HoldsOutFor > 0.5 =>
                new SimulatedParty(choosy, Party.First).Reply(prompt, pile),
            { Kind: MoveKind.Compare, Remaining: null } when HoldsOutFor > 0.5 => frank.Reply(prompt, pile) with
            {
                Answer = choosy.IsEnough(Party.First, prompt.Bundle, prompt.Rest) ? Preferred.Bundle : Preferred.Rest,
            },
            _ => frank.Reply(prompt, pile),
        };
    }

    private Move Shade(Move bid) =>
        bid with
        {
            BundleAmount = Math.Round(bid.BundleAmount.Value * Bids),
            RestAmount = Math.Round(bid.RestAmount.Value * Bids),
        };
}
