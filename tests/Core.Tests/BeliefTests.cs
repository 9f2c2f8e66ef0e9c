using NegotiationApp.Core.Beliefs;

namespace Core.Tests;

public class BeliefTests
{
    private static readonly Bundle Pile = Bundle.Of(1, 2, 3, 4, 5, 6);

    [Theory]
    [InlineData(-1.96, 0.025)]
    [InlineData(0, 0.5)]
    [InlineData(1, 0.8413)]
    public void The_normal_curve_matches_its_table(double z, double below)
    {
        Assert.Equal(below, Normal.Below(z), 1e-4);
        Assert.Equal(z, Normal.Quantile(below), 1e-3);
    }

    [Fact]
    public void One_slip_does_not_undo_what_other_answers_agree_on()
    {
        Answer[] chain = [.. from better in Pile from worse in Pile where better < worse select Prefers(better, worse)];
        var shares = Believe(null, [Prefers(6, 1), .. chain]).Shares();
        Assert.Equal(shares.OrderDescending(), shares);
    }

    [Fact]
    public void A_keepsake_is_believed_whatever_its_price()
    {
        var stars = new Rating([Bundle.Of(6), Bundle.Of(1, 2), Bundle.Of(3, 4, 5)]);
        var shares = Believe(stars, [], [900, 800, 300, 200, 100, 0]).Shares();
        Assert.True(shares[5] > shares[2]);
    }

    [Fact]
    public void Extreme_prices_and_amounts_leave_shares_that_add_up() => Oracle.ForSeeds(200, (random, _) =>
    {
        decimal Any() => random.GetItems([0, 0.0000001m, 1, 500, Limits.Amount], 1)[0];
        var rating = random.Next(2) == 0
            ? new Rating(Amounts: [.. Pile.Select(id => new ItemAmount(id, Any()))])
            : new Rating([.. Pile.Select(id => Bundle.Of(id))]);
        var answers = Enumerable
            .Range(0, 30)
            .Select(_ => Prefers(random.Next(1, 4), random.Next(4, 7)) with { Verdict = (Verdict)random.Next(3) });
        var belief = Believe(rating, [.. answers], [.. Pile.Select(_ => random.Next(4) == 0 ? (decimal?)null : Any())]);
        Assert.Equal(1, belief.Shares().Sum(), 1e-3);
        Assert.Equal(1, new JointBelief(new(belief, belief)).Draw(random).Second.MeanShare(Pile), 1e-3);
    });

    [Fact]
    public void The_range_shown_to_a_party_usually_holds_the_truth()
    {
        var inside = Enumerable.Range(0, 100).Count(seed =>
        {
            var tastes = Families.Household(new Random(seed), 12);
            var table = new Table(tastes, Procedure.Guided, seed, Hint.Stars, Questions.Short, Fallibility.Measured).PlayUntil(t =>
                t.State[First].Ready);
            var side = Bundle.Of(1, 2, 3, 4, 5, 6);
            var estimate = table.View(First).Own.Hunch.About(side, tastes.Everything - side);
            var truth = (double)tastes.First.Worth(side) / tastes.First.Worth(tastes.Everything);
            return estimate.Low <= truth && truth <= estimate.High;
        });

        Assert.InRange(inside, 80, 99);
    }

    private static Answer Prefers(int better, int worse) =>
        new("", Bundle.Of(better), Bundle.Of(worse), Verdict.Better);

    private static Belief Believe(Rating rating, Answer[] handfuls, decimal?[] prices = null)
    {
        var items = ItemList.Empty.Add([.. Pile.Select(id => new Item(id, $"Item {id}", prices?[id - 1]))]);
        return new(
            new Evidence(
                Pile, items, 0.5f, Judgement.Rough, new Testimony(rating is null ? [] : [rating], handfuls, [])));
    }
}
