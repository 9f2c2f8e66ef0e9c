using static Simulation.Moves;

namespace Core.Tests;

public class ProofTests
{
    private static readonly Move Consent = new() { Kind = MoveKind.OpenAnswers, Agree = true };

    [Fact]
    public void The_simplified_procedure_shows_exactly_the_minimal_bundles_and_the_fair_splits()
    {
        var deadlocks = 0;
        foreach (var tastes in Cases(90))
        {
            var proof = ProofOf(new Table(tastes, Procedure.Simplified).Play().Both(Consent), null).Value;

            Assert.All(Parties.Both.Where(party => proof.DecidesAll[party]), party =>
                Assert.Equal(tastes.MinimalBundles(party).ToHashSet(), [.. proof.MinimalBundles[party]]));
            Assert.True(proof.DecidesAll.All(all => all) || proof.RulesOutEverySplit);
            Assert.Equal(!tastes.CanSplit(tastes.Everything), proof.RulesOutEverySplit);
            Assert.Equal(1 << (tastes.Size - 1), proof.Splits.Count);
            AssertTrue(proof, tastes);
            deadlocks += proof.RulesOutEverySplit ? 1 : 0;
        }

        Assert.InRange(deadlocks, 5, 85);
    }

    [Fact]
    public void Where_the_answers_leave_much_open_nothing_untrue_is_claimed()
    {
        foreach (var (at, tastes) in Cases(90).Index())
        {
            var table = new Table(tastes, at % 2 == 0 ? Procedure.Guided : Procedure.Original).Play();
            var proof = ProofOf(table.Both(Consent), First).Value;

            Assert.Equal(table.State.Outcome.Kind == OutcomeKind.Deadlock, proof.Ending.Sides is null);
            AssertTrue(proof, tastes);
        }
    }

    [Fact]
    public void A_large_pile_shows_only_what_the_result_rests_on()
    {
        var table = new Table(Families.FlatPrices(new Random(3), 18), Procedure.Guided).Play().Both(Consent);
        var proof = ProofOf(table, null).Value;

        Assert.Equal((0, 0), (proof.Splits.Count, proof.MinimalBundles.Sum(half => half.Count)));
        Assert.All(Parties.Both, party => Assert.Equal(table.View(party).Own.FairBecause, Assert.Single(proof.RestsOn[party])));
    }

    [Fact]
    public void Until_both_have_opened_a_party_sees_their_own_half_and_the_mediator_nothing()
    {
        var table = new Table(Easy, Procedure.Simplified).Play().Do(Second, Consent);
        var proof = ProofOf(table, First).Value;

        Assert.Equal(RefusalCode.AnswersNotOpen, ProofOf(table, null).Refusal.Code);
        Assert.Equal(Easy.MinimalBundles(First).ToHashSet(), [.. proof.MinimalBundles.First]);
        AssertNothingOf(Second, proof);
    }

    [Fact]
    public void Erased_answers_and_those_of_a_seats_earlier_holder_are_not_used()
    {
        Table Opened() => new Table(Easy, Procedure.Simplified).Play().Both(Consent);
        var erased = Opened().Sign(First).Sign(Second).Do(Second, new Move { Kind = MoveKind.EraseAnswers });

        AssertNothingOf(Second, ProofOf(erased, null).Value);
        AssertNothingOf(Second, ProofOf(Opened().Reissue(Second), First).Value);
        Assert.Empty(ProofOf(Opened().Reissue(Second), Second).Value.MinimalBundles.Second);
        Assert.NotEmpty(ProofOf(erased, null).Value.MinimalBundles.First);
    }

    [Fact]
    public void Answers_given_after_the_opening_stay_out_of_it()
    {
        var table = new Table(House, Procedure.Simplified).Play().Both(Consent);
        var opened = Json(ProofOf(table, null).Value);
        var later = ProofOf(table.Agree(WayOut.SetAside).Play(), null).Value;

        Assert.Equal((opened, true), (Json(later), later.IsOfAnEarlierResult));
    }

    // With ties, zeros, values that do not add up, and unequal claims.
    private static IEnumerable<Case> Cases(int count) => Enumerable.Range(0, count).Select(seed =>
    {
        var (random, size) = (new Random(seed), 2 + (seed % 5));
        var tastes = (seed % 3) switch
        {
            0 => Families.Ties(random, size),
            1 => Families.Worthless(random, size),
            _ => Families.Monotone(random, size),
        };
        return seed % 4 == 0 ? tastes with { FirstClaim = 3, SecondClaim = 2 } : tastes;
    });

    private static Result<Proof> ProofOf(Table table, Party? viewer) => Proving.Of(table.State, table.Steps, viewer);

    private static void AssertTrue(Proof proof, Case tastes)
    {
        bool IsEnough(Party party, Bundle side) => tastes.IsEnough(party, side, proof.Pile - side);
        bool IsMinimal(Party party, Bundle side) => IsEnough(party, side) && !side.Any(id => IsEnough(party, side.Without(id)));
        foreach (var party in Parties.Both)
        {
            Assert.All(proof.MinimalBundles[party], bundle => Assert.True(IsMinimal(party, bundle)));
            Assert.All(proof.Differing[party], bundle => Assert.False(IsMinimal(party.Other(), bundle)));
            Assert.All(
                proof.Splits.SelectMany(split => new[] { split.One, split.Other }),
                side => Assert.NotEqual(!IsEnough(party, side.Things), side.IsEnough[party]));
            Assert.True(proof.Ending.Sides is null || IsEnough(party, proof.Ending.Sides[party]));
        }
    }

    private static void AssertNothingOf(Party party, Proof proof)
    {
        Assert.Equal((null, null, false), (proof.MinimalBundles[party], proof.RestsOn[party], proof.DecidesAll[party]));
        Assert.All(proof.Differing, Assert.Empty);
        Assert.All(proof.Splits, split => Assert.Null(split.One.IsEnough[party] ?? split.Other.IsEnough[party]));
    }
}
