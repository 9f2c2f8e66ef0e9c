using NegotiationApp.Contracts.Teaching;
using NegotiationApp.Core.Teaching;
using NegotiationApp.Web.Practice;

namespace Web.Tests.Watching;

public class PlaygroundTests
{
    private static readonly Preset[] All = Presets.All(Words.English);

    [Fact]
    public void The_rules_take_the_opening_example_the_way_that_the_walkthrough_tells()
    {
        var worked = WorkingOut.Of(Presets.Opening(Words.English)).Value;
        var (piano, sofa) = (Bundle.Of(1), Bundle.Of(2));

        Assert.True(worked.Example.Envies(Second, worked.TakingTurns));
        Assert.Equal(new Proposal(First, piano | sofa), worked.Simplified.Proposal);
        Assert.Equal((piano, sofa), (worked.Simplified.Sides.Second, worked.Simplified.HandedBack));

        var swapped = worked.Example with { Worth = new(worked.Example.Worth.Second, worked.Example.Worth.First) };
        Assert.True(swapped.Envies(Second, WorkingOut.Of(swapped).Value.TakingTurns));
    }

    [Fact]
    public void Each_preset_shows_what_it_says()
    {
        WorkedExample Worked(string title) => WorkingOut.Of(All.Single(preset => preset.Title == title).Example).Value;
        var alex = Worked("Two dogs and a car").Example.Worth.First;

        Assert.True(Worked("Favourites first goes wrong") is { Original.Value.Sides: null, Simplified.Sides: not null });
        Assert.True(alex.Of(Bundle.Of(2)) > alex.Of(Bundle.Of(3)) && alex.Of(Bundle.Of([2, 3])) > alex.Of(Bundle.Of([1, 2])));
        Assert.NotNull(Worked("Ties").Simplified.Sides);
        Assert.NotNull(Worked("Unequal shares").Simplified.Sides);
        Assert.True(Worked("No fair split").Proof.RulesOutEverySplit);
    }

    [Fact]
    public void An_example_comes_back_whole_from_its_address()
    {
        var odd = All[2].Example with { Things = ["a_b & c", "=1,2#", "王芳"] };
        Assert.All(All.Select(preset => preset.Example).Append(odd), example =>
            Assert.Equal(example, ExampleForm.In($"http://localhost/how{ExampleForm.Of(example).ToQuery()}").Read()));
    }

    [Theory]
    [InlineData("thing=a&thing=b&first=1_x&second=1_1", "Alex's points for “b”")]
    [InlineData("thing=a&thing=b&first=1_1&second=99999999999_1", "Sam's points for “a”")]
    [InlineData("thing=a&thing=b&first=1_1&second=1_1&shares=0.5_1", "Each share")]
    [InlineData("thing=a&thing=b&first=1_1&second=1_1&firstPair=__3", "Alex's pair")]
    [InlineData("thing=a", "2 to 8 things")]
    public void A_bad_address_names_what_is_wrong(string query, string message) =>
        Assert.Contains(message, ExampleForm.In($"http://localhost/how?{query}").Read().Objection().Message);

    [Fact]
    public void Removing_a_thing_keeps_a_pair_on_the_same_things()
    {
        var form = ExampleForm.Of(All[0].Example with { Worth = new(new([1, 1, 1, 1], new(3, 4, 2)), new([1, 1, 1, 1], new(1, 2, 2))) });
        form.Remove(form.Rows[0]);
        Assert.Equal([new Pairing(2, 3, 2), null], form.Read().Worth.Select(own => own.Pair));
    }
}
