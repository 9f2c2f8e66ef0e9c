using NegotiationApp.Core.Lists;
using NegotiationApp.Core.Procedures;
using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Options;

/// <summary>What follows when both agree on an option, in whichever phase: as little as it allows.</summary>
internal sealed class Taking(PublicState state, Option option)
{
    private readonly CaseFacts after = option.On(state.Facts);

    public bool ChangesNothing => !ChangesTheFacts && !ChangesThePaying;

    private bool ChangesTheClaims => !state.Estate.HasTheShares(after.Estate.Claims);

    private bool ChangesTheFacts => ChangesTheClaims
        || after.Sides != state.Facts.Sides
        || after.Undivided != state.Facts.Undivided
        || option.Named.Any(id => Deal(after.Items[id]) != Deal(state.Items[id]))
        || Differ(Reckoning.Of(state.Facts), Reckoning.Of(after));

    private PaymentDrafted? Drafted => Reckoning.Of(after).Payment is null ? null : PaymentDrafted.For(option);

    private bool ChangesThePaying =>
        Drafted is { } drafted
        && (state.AgreedTerms ?? state.DraftTerms ?? new()) is var terms
        && drafted.Onto(terms) != terms;

    /// <summary>Whether the parties would be judging other things, or by other shares, than they have been.</summary>
    private bool UpsetsPlay => ChangesTheClaims || option.Named.Overlaps(state.OnTheTable);

    public IEnumerable<PublicEvent> Events()
    {
        var drafted = Drafted;
        var lapsed = state.AgreedTerms is { } terms && drafted is not null && drafted.Onto(terms) != terms
            ? new TermsLapsed(terms.WithoutPaying())
            : null;
        PublicEvent?[] events = ChangesTheFacts
            ? [lapsed, .. Changes(), drafted]
            : [lapsed, lapsed is not null && state.Outcome?.Bundles is not null ? new OutcomeReached(state.Outcome) : null, drafted];
        return events.OfType<PublicEvent>();
    }

    private static (decimal?, DeferredSale?) Deal(Item thing) => (thing.Price, thing.Deferred);

    private static bool Differ(Balance now, Balance then) => !then.HasTheSumsOf(now) || then.Sold != now.Sold;

    private static bool FirstPassGoesOn(PublicState then) =>
        then.HandedOut.Ticked is null ? then.Play.Pile.Count > 0 : Forecast.Doubt(then) is not null;

    private PublicEvent?[] Changes()
    {
        var taken = new OptionTaken(option);
        var next = Sequel(taken.Apply(state));
        return [next is null or PileSet or OutcomeReached ? taken : taken with { StopsPlay = true }, next];
    }

    private PublicEvent? Sequel(PublicState then) => state.Phase switch
    {
        Phase.List => null,
        Phase.Settled => Outcomes.ByAgreement(then, then.Facts.Sides),
        Phase.FirstPass when FirstPassGoesOn(then) => null,
        Phase.FirstPass => ProcedureCatalogue.Opening(then, then.Play.Pile),
        _ when !UpsetsPlay => null,
        Phase.Picks => ProcedureCatalogue.Opening(then, state.InPlay - option.Named),

        // Nobody has been asked about this pile yet, so it begins as a session does.
        _ when state.Play.Blocker is not null && then.Parts.Held.Count == 0 => ProcedureCatalogue.Opening(then, then.Play.Pile),
        _ => PileSet.On(then, then.Play.Pile),
    };
}
