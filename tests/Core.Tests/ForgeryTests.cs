using static Simulation.Moves;

namespace Core.Tests;

public class ForgeryTests
{
    private const int ForgeriesOfEach = 90;

    private static readonly List<Table> Honest =
    [
        .. Stories.All.Where(story => story.State is { Outcome.Bundles: not null, Items.Count: < 50 }),
        .. Enumerable.Range(0, 70)
        .Select(seed => new Wanderer(seed).Wander(100))
        .Where(table => table.State.Outcome?.Bundles is not null),
    ];

    private static readonly List<List<SessionEvent>> Donors =
        [.. Honest.SelectMany(PublicSteps).Select(step => step.Events.ToList())];

    [Fact]
    public void A_changed_record_is_refused_or_has_another_fingerprint_or_gives_the_same_agreement()
    {
        var (underTheFingerprint, underTheClosingHash) = (0, 0);
        Oracle.ForSeeds(Honest.Count * ForgeriesOfEach, (random, seed) =>
        {
            var honest = Honest[seed % Honest.Count];
            var steps = PublicSteps(honest);
            for (var changes = random.Next(1, 4); changes > 0; changes--)
            {
                Tamper(steps, honest.State.Revision, random);
            }

            // The record states the genuine fingerprint, so it is refused if it has another.
            if (Verifier.Verify(Table.RecordOf(honest.State.Id, steps, honest.State.Fingerprint)).Value
                is not { State: var forged })
            {
                return;
            }

            underTheFingerprint++;
            Assert.Equal(Agreement(honest.State), Agreement(forged));
            if (forged.ClosingHash is not null && forged.ClosingHash == honest.State.ClosingHash)
            {
                underTheClosingHash++;
                Assert.Equal(
                    honest.State.Parties.Map(party => party.Signature), forged.Parties.Map(party => party.Signature));
            }
        });

        // Enough forgeries get through for the property to have been put to the test.
        Assert.InRange(underTheFingerprint, 150, int.MaxValue);
        Assert.InRange(underTheClosingHash, 10, int.MaxValue);
    }

    [Fact]
    public void A_forged_signature_keeps_the_fingerprint_but_not_the_closing_hash()
    {
        var table = new Table(Easy, Procedure.Guided).Play().Sign(First).Sign(Second);
        var steps = table.Steps.Select(step =>
            step with { Events = [.. step.Events.Select(e => e is Signed one ? one with { Name = "Eve" } : e)] });

        var forged = Verifier.Verify(Table.RecordOf(table.State.Id, steps, table.State.Fingerprint)).Value;

        Assert.Null(forged.Compare(table.State.Fingerprint).Refusal);
        Assert.Equal(RefusalCode.RecordStopsShort, forged.Compare(table.State.ClosingHash).Refusal.Code);
    }

    private static string Agreement(SessionState state) =>
        Json(
            new object[]
            {
                state.Outcome,
                state.Items,
                state.Parts.SetAside,
                state.Parts.Sold,
                state.Setup,
                state.AgreedTerms,
            });

    private static List<Step> PublicSteps(Table table) =>
        [.. table.Steps.Where(step => step.Hash is not null).Select(step => step with { Events = [.. step.Events.OfType<PublicEvent>()] })];

    /// <summary>
    /// Inserts, drops, swaps or appends. Mostly after the fingerprint, since a change before it only changes that.
    /// </summary>
    private static void Tamper(List<Step> steps, int revision, Random random)
    {
        var from = random.Next(8) == 0 ? 0 : Math.Min(steps.Count - 1, steps.Count(step => step.Version <= revision));
        var (at, other) = (random.Next(from, steps.Count), random.Next(from, steps.Count));
        var events = steps[at].Events.ToList();
        var donor = Donors[random.Next(Donors.Count)];
        var borrowed = random.Next(2) == 0 ? donor : [donor[random.Next(donor.Count)]];
        switch (random.Next(6))
        {
            case 0:
                events.InsertRange(random.Next(events.Count + 1), borrowed);
                break;
            case 1 when events.Count > 0:
                events.RemoveAt(random.Next(events.Count));
                break;
            case 2:
                (events, steps[other]) = ([.. steps[other].Events], steps[other] with { Events = events });
                break;
            case 3:
                events.Reverse();
                break;
            default:
                steps.Add(steps[^1] with { Version = steps[^1].Version + 1, Events = borrowed });
                break;
        }

        steps[at] = steps[at] with { Events = events };
    }
}
