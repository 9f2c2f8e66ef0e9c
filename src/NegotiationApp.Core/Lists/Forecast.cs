using NegotiationApp.Core.Answering;
using NegotiationApp.Core.Procedures;
using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Lists;

/// <summary>
/// After a lopsided first pass, one question can spare both the questions on a pile that is bound to fail: would a
/// likely result be enough for the party who ticked less?
/// </summary>
internal static class Forecast
{
    // Below this part of their due, by listed value or else by count, a party's prospects are in doubt.
    private const decimal Comfortable = 0.9m;

    /// <summary>The party whose likely side looks too small, and that side. It depends on nothing private.</summary>
    public static (Party Party, Bundle Side)? Doubt(PublicState state)
    {
        var (contested, uncontested) = (state.Play.Pile, state.HandedOut.Uncontested);
        var all = contested | uncontested.First | uncontested.Second;
        var isPriced = all.All(id => state.Items.ValueOf(id) is not null);

        decimal Weight(int id) => isPriced ? Math.Abs(state.Items.ValueOf(id)!.Value) : 1;
        decimal Share(Party party) => (decimal)state.Setup.Claims[party] / state.Setup.Claims.Sum();

        // Their share of the contested things, taken evenly from dearest to cheapest.
        Bundle Likely(Party party) => uncontested[party] | Bundle.Of(contested.OrderByDescending(Weight)
            .Where((_, at) => Math.Ceiling((at + 1) * Share(party)) > Math.Ceiling(at * Share(party))));

        bool IsShort(Party party) =>
            uncontested[party].Sum(Weight)
                + (Share(party) * contested.Sum(Weight)) < Comfortable * Share(party) * all.Sum(Weight);

        // The bids come before any question.
        return contested.Count == 0 || state.ToBidOnFirst(contested).Count > 0
            ? null
            : Parties.Both.Where(IsShort).Select(party => ((Party, Bundle)?)(party, Likely(party))).FirstOrDefault();
    }

    public static void Advance(Decision decision)
    {
        var state = decision.State;
        var (party, side) = Doubt(state)!.Value;
        var all = state.Play.Pile | state.HandedOut.Uncontested.First | state.HandedOut.Uncontested.Second;
        if (new Knowledge(all, state.Secrets[party].Answers).IsEnough(side) is { } enough)
        {
            decision.Emit(enough ? new FirstPassStood() : new UncontestedReturned());
        }
        else if (state.Secrets[party].Prompt is null)
        {
            decision.Ask(party, Asking.Whole(state, all, side));
        }
    }
}

internal sealed record FirstPassStood : PublicEvent
{
    public override Rule When() => Rule.ByTheApp.In(Phase.FirstPass).If(state => state.HandedOut.NeedsWholeCheck);

    public override IEnumerable<PublicEvent> Entails(PublicState before) =>
        [ProcedureCatalogue.Opening(before, before.Play.Pile)];

    public override PublicState Apply(PublicState state) => state;

    public override Phrase Tell(PublicState before) => EventCode.FirstPassStood.With();
}
