using NegotiationApp.Core.Lists;
using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Options;

/// <summary>Which options there are, and what they come to.</summary>
internal static class Offering
{
    private const int DraftsOfAThing = 3;

    public static IReadOnlyList<OfferedOption> In(PublicState state) =>
        state.IsOver ? [] : [.. Drafts(state), .. state.Options.Saved];

    public static Result<OfferedOption> Find(PublicState state, int id) =>
        In(state).FirstOrDefault(offer => offer.Id == id) ?? (Result<OfferedOption>)Refusal.Conflict(RefusalCode.NoSuchOption);

    public static Result<Balance> Sums(Option option, PublicState state) =>
        OptionChecks.Objection(option, state) ?? (Result<Balance>)Reckoning.Of(option.On(state.Facts));

    /// <summary>Whether an option would now come to something else than it did at that version.</summary>
    public static bool HasChanged(Option option, PublicState state, int since)
    {
        var (then, now) = (state.FactsAt(since), state.Facts);
        Balance? SumsOn(CaseFacts? facts) =>
            facts is not null && OptionChecks.Misfit(option, facts) is null ? Reckoning.Of(option.On(facts)) : null;
        return then != now && (SumsOn(then), SumsOn(now)) switch
        {
            (null, null) => false,
            ({ } was, { } sums) => !sums.HasTheSumsOf(was) || was.Estate.Currency != sums.Estate.Currency,
            _ => true,
        };
    }

    /// <summary>The dearest large thing that is still open: one with a loan or a reserve, or that outweighs the rest.</summary>
    public static int? OpenThing(PublicState state)
    {
        if (!state.Setup.OnThePages || state.Phase == Phase.Settled)
        {
            return null;
        }

        var confirmed = state.Phase == Phase.List ? ConfirmList.Closing(state).State : state;
        var items = confirmed.Items;
        var outweighing = BlockForeseen.Outweighing(confirmed, items.ToDivide | items.Awarded.Together() | items.In(Place.Sell));

        // Once a house is settled, a second home may be what blocks the rest. A piano is left to the bids.
        bool Outweighs(int id) => id == outweighing || (id == confirmed.Play.Blocker && items.Titled().Contains(id));
        return confirmed.Facts.Undivided
            .Where(id => items[id].Value > 0 && (items[id].Reserve is true || items.OwedOn(id) > 0 || Outweighs(id)))
            .OrderByDescending(id => items[id].Total)
            .Cast<int?>()
            .FirstOrDefault();
    }

    private static Option Draft(OptionThing fate) =>
        new() { Things = [fate], PaidFrom = fate.Place == Place.Sell ? PaidFrom.Sale : null };

    // Their ids follow from the thing, so they stay the same for as long as it is open.
    private static IEnumerable<OfferedOption> Drafts(PublicState state)
    {
        if (OpenThing(state) is not { } id)
        {
            return [];
        }

        OptionThing[] fates = [.. Parties.Both.Select(party => new OptionThing(id) { AwardedTo = party }), new(id) { Place = Place.Sell }];
        return fates.Select((fate, at) => new OfferedOption(-((id * DraftsOfAThing) + at), null, Draft(fate)));
    }
}
