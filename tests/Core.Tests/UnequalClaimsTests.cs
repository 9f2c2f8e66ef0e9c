namespace Core.Tests;

public class UnequalClaimsTests
{
    [Theory]
    [InlineData(2, 1)]
    [InlineData(3, 2)]
    [InlineData(1, 4)]
    public void Any_monotone_preferences_end_as_brute_force_says(int first, int second) => Oracle.ForSeeds(100, (random, seed) =>
    {
        var tastes = (seed % 4 < 2
            ? Families.Monotone(random, 1 + (seed % 5))
            : Families.Ties(random, 4)) with
        { FirstClaim = first, SecondClaim = second };
        Oracle.Agrees(tastes, new Table(tastes, seed % 2 == 0 ? Procedure.Guided : Procedure.Simplified, seed).Play());
    });

    [Fact]
    public void Minimal_bundles_can_differ_with_no_fair_split()
    {
        var tastes = new Case(Taste.Adding(1, 1), Taste.Adding(1, 1), 2, 1);

        Assert.NotEqual(tastes.MinimalBundles(First), tastes.MinimalBundles(Second));
        Assert.Equal(OutcomeKind.Deadlock, new Table(tastes, Procedure.Simplified).Play().View().Outcome.Kind);
    }

    [Fact]
    public void A_minimal_bundle_with_no_fair_reply_is_not_proposed() => Oracle.ForSeeds(10, (_, seed) =>
    {
        var tastes = new Case(Taste.Adding(1, 1, 2), Taste.Adding(2, 1, 3), 2, 1);
        Oracle.Agrees(tastes, new Table(tastes, Procedure.Simplified, seed).Play());
    });

    [Theory]
    [InlineData("60:40", 60, 40)]
    [InlineData(" 2 : 1 ", 2, 1)]
    [InlineData("40/60", 40, 60)]
    [InlineData("3 to 2", 3, 2)]
    [InlineData("60%", 60, 40)]
    [InlineData("62,5% 37.5%", 6250, 3750)]
    [InlineData("", 1, 1)]
    public void Shares_are_read_as_people_type_them(string typed, int first, int second) =>
        Assert.Equal([first, second], Claims.Parse(typed).Value);

    [Theory]
    [InlineData("half", "not understood")]
    [InlineData("2/3", "fraction or a ratio")]
    [InlineData("0:1", "above zero")]
    [InlineData("60%:60%", "add up to 100")]
    public void Unclear_shares_are_refused(string typed, string reason) =>
        Assert.Contains(reason, Claims.Parse(typed).Refusal.Message);
}
