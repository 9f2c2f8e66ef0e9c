using System.Collections.Concurrent;
using CsCheck;
using NegotiationApp.Core.Seats;

namespace Core.Tests;

/// <summary>Any lawful moves, on sheets with loans, shortfalls and missing values, checked after every step.</summary>
public class SettlementPropertyTests
{
    private const int Times = 260;

    // A failure shrinks to fewer moves.
    private static readonly Gen<(int Seed, int Moves)> Walks = Gen.Select(Gen.Int[0, 9999], Gen.Int[1, 440]);

    private static readonly ConcurrentDictionary<(int Seed, int Moves), Table> Walked = [];

    [Fact]
    public void Every_thing_loan_and_cent_is_in_exactly_one_place() => AtLeast(2000, (_, _, state) =>
    {
        if (state.Phase is Phase.List or Phase.Ended)
        {
            return false;
        }

        var (balance, items) = (Reckoning.Of(state.Facts), state.Items);
        var inPlay = state.Phase == Phase.Settled || state.IsOver ? Bundle.Empty : state.OnTheTable;
        var own = items.In(Place.BelongsToFirst) | items.In(Place.BelongsToSecond);
        Bundle[] withTheirLots = [.. balance.Bundles, balance.Sold, balance.Unsettled, inPlay, own];
        int[] placed =
        [
            .. withTheirLots.SelectMany(things => things).SelectMany(items.Lot).Select(line => line.Id),
            .. items.Credits.Together(),
            .. (balance.GivenAway | items.ForBoth)
            .SelectMany(items.Lot)
            .Where(line => line.Value is not < 0)
            .Select(line => line.Id),
            .. balance.Money.Select(share => share.Item),
        ];
        Assert.Equal(items.Select(line => line.Id).Order(), placed.Order());
        Assert.All(balance.Money, share => Assert.Equal(items[share.Item].Value, share.Amounts.Sum()));

        var shared = items.Where(line => !own.Contains(line.PartOf ?? line.Id) && line.CreditTo is null).ToList();
        var nets = balance.Positions.Map(position => position.Net);
        Assert.Equal(shared.Sum(line => line.Total), nets.Sum() + balance.Undivided + balance.Outside);
        Assert.Equal(Signed(balance.Owed), balance.Entries.Total().Signed());

        if (state.Outcome is { Bundles: not null } outcome && BalanceSheet.Of(balance) is { } sheet)
        {
            Assert.Equal(nets, sheet.Sums);
            Assert.Equal(shared.Sum(line => line.Total), sheet.Sums.Sum() + sheet.Outside.Sum(line => line.Amount));
            Assert.Equal((balance.Bundles, Signed(balance.Owed)), (outcome.Bundles, Signed(outcome.AllOwed())));
        }

        return true;
    });

    [Fact]
    public void One_partys_move_changes_no_part_that_both_agreed_to() => AtLeast(1000, (before, step, after) =>
    {
        var agreed = before.Parts.All.Where(part => part.RestsOn != PartBasis.Answers && part.Held.Count > 0).ToList();
        var tookBoth = step.Events.Any(happened =>
            happened is SuggestionAnswered { Taken: true } or MarksMet or OutcomeReached
            {
                Outcome.Basis: FairnessBasis.WholeSplit,
                Part: not null,
            });
        if (tookBoth || agreed.Count == 0)
        {
            return false;
        }

        // What one alone ticked is theirs only until either says that their side is not enough.
        var ticked = before.HandedOut.Uncontested.Together();
        object Substance(SettledPart part) => (part.Bundles.Map(side => side - ticked), part.RestsOn);
        Assert.Subset(after.Parts.All.Select(Substance).ToHashSet(), agreed.Select(Substance).ToHashSet());
        Assert.Subset(Fixed(after), Fixed(before));
        return true;
    });

    [Fact]
    public void Nothing_is_called_fair_over_a_standing_objection()
    {
        // Kept here, and not read from the state. It goes when its maker speaks again of their whole side.
        var objections = new Dictionary<Party, ByParty<Bundle>>();
        AtLeast(300, (before, step, after) =>
        {
            foreach (var happened in step.Events)
            {
                Note(objections, happened, before);
            }

            var standing = objections.Values.Where(sides => after.Outcome?.Bundles == sides).ToList();
            Assert.True(standing.Count == 0 || after.Outcome.Basis is null);
            return standing.Count > 0;
        });
    }

    [Fact]
    public void The_preview_of_a_suggestion_is_its_result() => AtLeast(300, (before, step, after) =>
    {
        if (!step.Events.Any(happened => happened is SuggestionAnswered { Taken: true }))
        {
            return false;
        }

        var (shown, result) = (Viewing.ViewFor(before, null).IfTaken, Reckoning.Of(after.Facts));
        Assert.Equal(Moves.Json(shown), Moves.Json(result));
        if (before.Suggestion is { Bundles: not null } change)
        {
            Assert.Equal(
                Signed(change.Payment), Signed(change.Money is null ? after.Outcome.AllOwed() : after.Outcome.Payment));
            Assert.Equal(change.Money ?? after.Outcome.Money, after.Outcome.Money);
        }

        return true;
    });

    [Fact]
    public void An_option_that_both_marked_comes_to_the_sums_that_each_saw() => Walks.Check(Times, walk =>
    {
        var (table, seen) = (Session(walk), new Dictionary<Party, SessionView>());
        foreach (var (before, step, after) in table.History.Zip(table.Steps.Skip(1), table.History.Skip(1)))
        {
            foreach (var given in step.Events.OfType<MarksGiven>())
            {
                seen[given.Party] = Viewing.ViewFor(before, given.Party);
            }

            Assert.All(step.Events.OfType<MarksMet>(), met => Assert.All(Parties.Both, party => Assert.True(
                seen[party].Options.Single(offer => offer.Id == met.OptionId).Sums.HasTheSumsOf(Reckoning.Of(after.Facts)))));
        }
    });

    [Fact]
    public void Someone_can_always_go_on_after_an_option() => AtLeast(100, (_, step, after) =>
    {
        var isTaken = step.Events.OfType<OptionTaken>().Any();
        Assert.True(!isTaken || after.HasOpenPrompt || after.Phase == Phase.Settled || Parties.Both.Any(after.WaitsFor));
        return isTaken;
    });

    [Fact]
    public void Nobody_owes_more_after_bids_than_the_most_that_they_were_shown() => AtLeast(50, (before, step, after) =>
    {
        if (before.Phase != Phase.Bids || after.Phase == Phase.Bids || step.Events[0] is not (BidMade or ItemBidsMade))
        {
            return false;
        }

        Assert.All(Parties.Both, party =>
        {
            var view = Viewing.ViewFor(before, party);
            var shown = before.Auction.EachItem
                ? MostOwed.After(after.Secrets[party].ItemBids, party, view.Facts)
                : MostOwed.After(after.Secrets[party].Bid, party, view.Facts);
            var result = Reckoning.Of(after.Facts);
            Assert.True(-(result.Owed?.For(party) ?? 0) <= -shown.Owed.For(party));
            Assert.True(result.By(party).FromPocket <= shown.By(party).FromPocket);
        });
        return true;
    });

    [Fact]
    public void Every_such_session_verifies() =>
        Walks.Check(Times, walk => Assert.Null(Verifier.Verify(Session(walk).Record()).Refusal?.Message));

    private static Table Session((int Seed, int Moves) walk) =>
        Walked.GetOrAdd(walk, _ => new Wanderer(walk.Seed, withSheet: true) { UsesOptions = walk.Seed % 2 == 0 }.Wander(walk.Moves));

    private static HashSet<object> Fixed(SessionState state) =>
    [
        state.Deals.SidePayment,
        .. state.Deals.BidSums,
        .. state.Deals.Differences,
        .. state.Deals.Valuations.Where(each => each.Value is not AtNothing).Cast<object>(),
    ];

    private static decimal Signed(Payment payment) => payment?.Signed() ?? 0;

    private static void Note(Dictionary<Party, ByParty<Bundle>> objections, SessionEvent happened, SessionState before)
    {
        switch (happened)
        {
            case SeatTaken taken:
                objections.Remove(taken.Party);
                break;
            case EnoughConfirmed { Enough: false } objection:
                objections[objection.Party] = before.Outcome.Bundles;
                break;
            case EnoughConfirmed confirmation:
                objections.Remove(confirmation.Party);
                break;
            case ResultUndone:
                objections.Clear();
                break;
        }
    }

    /// <summary>
    /// Runs a check on every step. It says whether it applied, which it must often enough to mean something.
    /// </summary>
    private static void AtLeast(int times, Func<SessionState, Step, SessionState, bool> check)
    {
        var applied = 0;
        Walks.Check(Times, walk =>
        {
            var table = Session(walk);
            applied += Enumerable.Range(1, table.Steps.Count - 1)
                .Count(at => check(table.History[at - 1], table.Steps[at], table.History[at]));
        });
        Assert.InRange(applied, times, int.MaxValue);
    }
}
