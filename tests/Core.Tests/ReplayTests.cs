using System.Text.Json;
using NegotiationApp.Core.Past;
using static Simulation.Moves;

namespace Core.Tests;

public class ReplayTests
{
    private static readonly Party?[] Viewers = [First, Second, null];
    private static readonly Move Consent = new() { Kind = MoveKind.OpenAnswers, Agree = true };

    [Fact]
    public void The_stories_use_every_kind_of_event() =>
        Assert.Equal(
            [typeof(RulesUpdated)], // Only a session from an earlier release has it: see EarlierSettlementTests.
            EventJson.Kinds.Except(
                Stories.All.SelectMany(story => story.Steps)
                    .SelectMany(step => step.Events)
                    .Select(happened => happened.GetType())));

    [Fact]
    public void Replaying_stored_events_to_each_step_gives_the_view_that_was_live_for_all_three_viewers()
    {
        foreach (var story in Stories.All)
        {
            var state = new SessionState(story.State.Id);
            foreach (var (step, live) in story.Steps.Zip(story.History))
            {
                state = state.Evolve(step with
                {
                    Events = JsonSerializer.Deserialize<SessionEvent[]>(
                        JsonSerializer.Serialize(step.Events, EventJson.Options), EventJson.Options),
                });
                foreach (var viewer in Viewers)
                {
                    var beforeReissue = viewer is { } party && step.Version < story.State.Seats[party].HeldSince;
                    Assert.Equal(
                        Json(Viewing.ViewFor(live, beforeReissue ? null : viewer)), Json(Viewing.ViewAsItWas(story.State, state, viewer)));
                }
            }
        }
    }

    [Fact]
    public void Every_step_has_a_sentence_a_key_of_its_own_and_no_item_on_both_sides()
    {
        foreach (var (story, viewer) in Stories.All.SelectMany(story => Viewers.Select(viewer => (story, viewer))))
        {
            var frames = Replaying.Of(story.State, story.Steps, viewer).Frames;

            Assert.Distinct(frames.Select(frame => frame.Key));
            Assert.All(frames, frame =>
                Assert.True(
                    Words.English[frame.Sentence].Length > 10 && (frame.Sides.First & frame.Sides.Second).Count == 0));
            Assert.Equal(story.State.Timeline.Count, frames.Count(frame => !frame.IsPrivate));
            Assert.True(
                story.State.Outcome?.Bundles is null
                    || story.State.Outcome.Bundles == frames.Last(frame => !frame.IsPrivate).Sides);
        }
    }

    [Fact]
    public void Answers_open_only_when_both_agree()
    {
        var table = new Table(Easy, Procedure.Simplified).Play().Do(First, Consent);
        Assert.DoesNotContain(Replaying.Of(table.State, table.Steps, null).Frames, frame => frame.IsPrivate);

        var replay = Replaying.Of(table.Do(Second, Consent).State, table.Steps, null);

        Assert.Contains(
            replay.Frames, frame => Words.English[frame.Sentence].StartsWith("Ben chose", StringComparison.Ordinal));
        Assert.DoesNotContain(Viewing.EventsFor(table.State, table.Steps, null), seen => seen.Event is ItemsRated);
    }

    [Fact]
    public void Consent_does_not_cover_answers_given_after_it()
    {
        var table = new Table(House, Procedure.Guided).Play().Both(Consent);
        var opened = table.State.Version;

        table.Agree(WayOut.SetAside).Play();

        Assert.DoesNotContain(Viewing.EventsFor(table.State, table.Steps, null), seen =>
            seen.Version > opened && seen.PrivateTo is not null);
    }

    [Fact]
    public void An_offer_does_not_cover_answers_given_while_it_waits_for_the_other()
    {
        var table = new Table(Families.FlatPrices(new Random(3), 18), Procedure.Guided, hint: Hint.None)
            .Play()
            .Do(First, Consent);

        table.Do(Second, new Move { Kind = MoveKind.LookForBetter }).Answer(First).Do(Second, Consent);

        Assert.True(table.View().AnswersOpen);
        Assert.Contains(Viewing.EventsFor(table.State, table.Steps, First), seen => seen.Event is TradeAnswered);
        Assert.DoesNotContain(Viewing.EventsFor(table.State, table.Steps, Second), seen => seen.Event is TradeAnswered);
    }

    [Fact]
    public void A_reissue_cancels_an_offer_to_open_answers()
    {
        var table = new Table(Easy, Procedure.Guided).Play().Do(First, Consent);

        table.Reissue(Second);

        Assert.False(table.Do(Second, Consent).View().AnswersOpen);
    }

    [Fact]
    public void A_reissue_at_any_moment_leaves_a_session_that_still_ends_rightly()
    {
        foreach (var (procedure, tastes) in Enum
            .GetValues<Procedure>()
            .SelectMany(procedure => new[] { Easy, House }.Select(tastes => (procedure, tastes))))
        {
            for (var version = 3; version <= new Table(tastes, procedure).Settle().State.Version; version++)
            {
                var table = new Table(tastes, procedure).PlayUntil(t => t.State.Version >= version);
                var restsOnOldHolder = table.State.Phase == Phase.Settled;
                table.Reissue(Parties.Both[version % 2]);

                var outcome = table.Settle().View().Outcome;

                Assert.Equal(
                    restsOnOldHolder ? OutcomeKind.Adjusted : tastes == Easy ? OutcomeKind.EnvyFree : OutcomeKind.EnvyFreeWithPayment,
                    outcome.Kind);
                Assert.True(tastes != Easy || tastes.IsEnvyFree(outcome.Bundles.First, outcome.Bundles.Second));
            }
        }
    }

    [Fact]
    public void A_payment_fixed_by_an_earlier_holders_bid_is_envy_free_only_once_both_confirm()
    {
        var table = new Table(House, Procedure.Guided).Play().Agree(WayOut.PaymentForItem).Answer(First).Answer(Second);
        table.Reissue(First);

        Assert.Equal(
            (OutcomeKind.Adjusted, new Payment(First, 400)),
            (table.Settle().View().Outcome.Kind, table.View().Outcome.Payment));
        Assert.Equal(
            OutcomeKind.EnvyFreeWithPayment,
            table.Both(new Move { Kind = MoveKind.ConfirmEnough, Enough = true, Revision = table.View().Revision })
                .View().Outcome.Kind);
    }

    [Fact]
    public void Only_the_mediator_pauses_and_then_a_party_can_only_leave()
    {
        var table = new Table(Easy, Procedure.Guided).Start();
        Assert.Equal(RefusalKind.Forbidden, table.Try(First, new Move { Kind = MoveKind.Pause }).Kind);

        table.Do(null, new Move { Kind = MoveKind.Pause });

        Assert.Contains("paused", table.Try(First, table.Reply(First) with { Answer = Preferred.Bundle }).Message);
        Assert.Null(table.Try(First, new Move { Kind = MoveKind.End }));
    }
}
