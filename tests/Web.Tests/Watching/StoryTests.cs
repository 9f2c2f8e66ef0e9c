using NegotiationApp.Core.Views;
using NegotiationApp.Web.Boards;
using NegotiationApp.Web.Items;
using NegotiationApp.Web.Replays;
using Table = Simulation.Table;

namespace Web.Tests.Watching;

public class StoryTests
{
    private static readonly Case NeedsAnUndercut = new(Taste.Adding(7, 4, 3, 2), Taste.Adding(7, 1, 3, 2));
    private static readonly Party?[] Viewers = [First, Second, null];

    [Fact]
    public void An_undercut_is_five_scenes_and_shows_what_is_handed_back()
    {
        var scenes = Enumerable.Range(1, 9)
            .Select(seed => Told(new Table(NeedsAnUndercut, Procedure.Simplified, seed).Play(), null))
            .First(told => told.Exists(scene => scene.Title == "Ben undercuts"));

        Assert.Equal(["Both confirm", "Private questions:", "A split", "Ben undercuts", "A fair"], scenes.Select(scene => string.Join(' ', scene.Title.Split(' ')[..2])));
        Assert.Equal([Look.Plain, Look.Plain, Look.Proposed, Look.Undercut, Look.Plain], scenes.Select(scene => scene.Tableau.Look));
        Assert.Equal((Bundle.Of(2), First), (scenes[3].Tableau.Marked, scenes[3].Tableau.Toward));
    }

    [Fact]
    public void A_run_of_answers_opens_for_its_owner_alone()
    {
        var table = new Table(Moves.Easy, Procedure.Guided).Play();
        IEnumerable<string> Opened(Party? viewer) =>
            Told(table, viewer).Where(scene => scene.IsPrivate).SelectMany(scene => scene.Details).Select(frame => Words.English[frame.Sentence]);

        Assert.Contains(Opened(First), sentence => sentence.StartsWith("You chose", StringComparison.Ordinal));
        Assert.Empty(Opened(null));
    }

    [Fact]
    public void Every_story_ends_as_the_case_stands_and_each_scene_has_an_address()
    {
        foreach (var (story, viewer) in Stories.All.SelectMany(story => Viewers.Select(viewer => (story, viewer))))
        {
            var scenes = Told(story, viewer);

            Assert.Equal(Tableau.OnTheTable(story.View(), Words.English).Sides, scenes[^1].Tableau.Sides);
            Assert.Equal(Enumerable.Range(0, scenes.Count), scenes.Select(scene => Story.Find(scenes, scene.Key)));
        }
    }

    [Fact]
    public void What_bids_give_someone_is_on_their_side_of_the_board_and_of_the_estate()
    {
        var table = Sheets.Open(Sheets.Marriage, request => request with { Reserves = true })
            .Agree(WayOut.PaymentForItems).Bid(First, 250_000).Bid(Second, 200_000);
        var scenes = Told(table, First);
        var bids = scenes.Single(scene => scene.Title == "The bids decide");

        Assert.Contains(1, bids.Tableau.Sides.First);
        Assert.Equal(First, bids.Tableau.Owed?.From);
        Assert.Equal(1, EstateSlices.Of(bids.View, Words.English)[0].Things);
        Assert.DoesNotContain(scenes, scene => scene.Title is "No split so far");
    }

    private static List<Scene> Told(Table table, Party? viewer) => Story.Of(Replaying.Of(table.State, table.Steps, viewer), Words.English);
}
