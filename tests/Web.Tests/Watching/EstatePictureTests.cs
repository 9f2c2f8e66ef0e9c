using NegotiationApp.Core.Views;
using NegotiationApp.Web.Items;
using NegotiationApp.Web.Mediator;
using NegotiationApp.Web.Replays;

namespace Web.Tests.Watching;

public class EstatePictureTests
{
    [Fact]
    public void It_adds_up_to_the_net_estate_at_every_step_of_every_story()
    {
        var walks = Enumerable.Range(0, 30).Select(seed => new Wanderer(seed, withSheet: true) { UsesOptions = seed % 2 == 0 }.Wander(150));
        foreach (var story in Stories.All.Concat(walks))
        {
            var live = story.History.Select(state => Viewing.ViewFor(state, null));
            var replayed = Story.Of(Replaying.Of(story.State, story.Steps, null), Words.English).Select(scene => scene.View);
            Assert.All(live.Concat(replayed), view =>
                Assert.Equal(NetEstate(view.Items), EstateSlices.Of(view, Words.English).Sum(slice => slice.Amount)));
        }
    }

    [Fact]
    public void A_house_that_is_to_be_sold_counts_for_both()
    {
        var table = Sheets.Open(Moves.Separation).Take(new Option { Things = [new(1) { Place = Place.Sell }] });
        var slices = EstateSlices.Of(table.View(), Words.English);

        Assert.Equal(slices[0].Amount, slices[^1].Amount);
        Assert.True(slices[0].Amount > table.State.Items.ValueOf(1) / 2);
    }

    [Fact]
    public void An_ended_case_gives_nobody_anything()
    {
        var table = Sheets.Open(Sheets.Marriage).Take(new Option { Things = [new(1) { AwardedTo = First }] });
        var view = table.Do(Second, new Move { Kind = MoveKind.End }).View();

        Assert.Equal("Left open", Assert.Single(EstateSlices.Of(view, Words.English)).Label);
    }

    [Fact]
    public void The_next_step_names_who_is_missing()
    {
        var history = new Simulation.Table(Moves.Easy, Procedure.Guided).History;
        Assert.Equal(
            ["Next: both take their seats", "Next: Ben takes their seat", "Next: both confirm the list"],
            history.Select(state => NextStepTitle.Of(Viewing.ViewFor(state, null), Words.English)));
    }

    // All that is on the list, but for credits and what belongs to one party alone.
    private static decimal NetEstate(ItemList items) => items
        .Where(line => line.CreditTo is null && items[line.PartOf ?? line.Id].Place is not (Place.BelongsToFirst or Place.BelongsToSecond))
        .Sum(line => line.Total ?? 0);
}
