using NegotiationApp.Web.Boards;

namespace NegotiationApp.Web.Replays;

/// <summary>
/// A replay's many frames as a few scenes. Set-up is one, and so is each run of private answers. Other events are
/// scenes if they change the board or the course of the case, and details of the scene before if not.
/// </summary>
internal sealed class Story
{
    private readonly List<Scene> scenes = [];
    private readonly List<Frame> privateRun = [];
    private readonly IReadOnlyList<Frame> frames;
    private readonly Words words;
    private ByParty<int> answered = new(0, 0);
    private bool isPicking;

    private Story(IReadOnlyList<Frame> frames, Words words) => (this.frames, this.words) = (frames, words);

    public static List<Scene> Of(Replay replay, Words words) => new Story(replay.Frames, words).Tell();

    /// <summary>The scene that holds a frame. Someone else's private step is in the scene of its run.</summary>
    public static int Find(List<Scene> scenes, string? key) =>
        Math.Max(0, scenes.FindLastIndex(scene => Place(scene.Key).CompareTo(Place(key)) <= 0));

    private static (int Public, bool IsPrivate) Place(string? key) =>
        key?.Split('.') is [var first, .. var rest] && int.TryParse(first, out var count) ? (count, rest.Length > 0) : default;

    private static bool IsAPick(Frame frame) => frame.Sentence.Code is EventCode.ItemsNamed or EventCode.ItemContested;

    private List<Scene> Tell()
    {
        var last = frames[0];
        scenes.Add(SetUp(last));
        foreach (var frame in frames.Skip(1))
        {
            if (frame.IsPrivate)
            {
                privateRun.Add(frame);
                continue;
            }

            if (SceneTitles.Of(frame, words) is { } title)
            {
                Begin(frame, title, last);
            }
            else
            {
                scenes[^1] = (scenes.Count == 1 ? SetUp(frame) : scenes[^1]) with { Details = [.. scenes[^1].Details, frame] };
            }

            last = frame;
        }

        EndPrivateRun(last, frames[^1]);
        return scenes;
    }

    private Scene SetUp(Frame frame)
    {
        var things = frame.View.Items.Count;
        var title = frame.View.Phase == Phase.List
            ? words.Say("The list is made: {0:# item|# items}", things)
            : words.Say("Both confirm {0:# item|# items}", things);
        return new(frames[0].Key, frames[0].At, title, frame.View, Tableau.Settled(frame.View, words));
    }

    private void Begin(Frame frame, string title, Frame last)
    {
        // Picks alternate with their private choices, and all of them are one scene.
        if (isPicking && IsAPick(frame))
        {
            var view = AfterItsStep(frame);
            scenes[^1] = scenes[^1] with { View = view, Tableau = Tableau.Settled(view, words), Details = [.. scenes[^1].Details, .. privateRun, frame] };
            privateRun.Clear();
            answered = frame.View.Parties.Map(party => party.Answered);
            return;
        }

        EndPrivateRun(last, frame);
        isPicking = IsAPick(frame);
        var sentence = words[frame.Sentence];
        var (shown, tableau) = Staged(frame);
        scenes.Add(new(frame.Key, frame.At, title, shown, tableau)
        {
            Sentence = sentence == title || isPicking ? null : sentence,
            Details = isPicking ? [frame] : [],
        });
    }

    private (SessionView, Tableau) Staged(Frame frame)
    {
        var before = scenes[^1].Tableau;
        var (view, unmarked) = (frame.View, before with { Marked = Bundle.Empty });
        return frame.Sentence.Code switch
        {
            EventCode.Proposed or EventCode.ProposalUndercut => (view, Tableau.OnTheTable(view, words)),
            EventCode.ProposalAccepted => (AfterItsStep(frame), unmarked with { Look = Look.Plain }),
            EventCode.ProposalPassed or EventCode.UndercutTurnedDown => (view, unmarked with { Look = Look.Refused }),
            _ => Settled(AfterItsStep(frame), before),
        };
    }

    private (SessionView, Tableau) Settled(SessionView view, Tableau before)
    {
        var now = Tableau.Settled(view, words);
        var moved = (now.Sides.First & before.Sides.Second) | (now.Sides.Second & before.Sides.First);
        return (view, before.Look == Look.Plain ? now with { Marked = moved } : now);
    }

    // An event may be half of a change, as when bids give a house before the pile is set without it.
    private SessionView AfterItsStep(Frame frame) => frames.Last(later => later.View.Version == frame.View.Version).View;

    private void EndPrivateRun(Frame last, Frame next)
    {
        var now = next.View.Parties.Map(party => party.Answered);
        var given = ByParty.Each(party => Math.Max(0, now[party] - answered[party]));
        if (given.Sum() > 0 || privateRun.Count > 0)
        {
            var (before, names) = (scenes[^1], next.View.Names);
            scenes.Add(before with
            {
                Key = $"{last.Key}.1",
                At = privateRun.FirstOrDefault()?.At ?? last.At,
                Title = given.Sum() > 0 ? words.Say("Private questions: {0} and {1}", given.First, given.Second) : words.Say("In private"),
                Sentence = given.Sum() > 0 ? words.Say("{0} answered {1}, and {2} answered {3}.", names.First, given.First, names.Second, given.Second) : null,
                Tableau = before.Tableau.Look == Look.Refused ? Tableau.Settled(before.View, words) : before.Tableau,
                Details = [.. privateRun],
                IsPrivate = true,
            });
        }

        answered = now;
        privateRun.Clear();
    }
}
