using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Running;

/// <summary>
/// A new case from what an earlier one left: all of its list if it ended, or else what it did not settle.
/// </summary>
internal static class FollowUp
{
    public static Result<NewSession> Of(PublicState state, bool withMediator)
    {
        var lines = Lines(state);
        if (lines.Count == 0)
        {
            return Refusal.Conflict(RefusalCode.NoRestToStartFrom);
        }

        var newIds = lines.Index().ToDictionary(line => line.Item.Id, line => line.Index + 1);
        var drafts = lines.ConvertAll(line => Draft(line, newIds, state));
        var things = drafts.Count(draft => draft.PartOf is null);
        var terms = state.Terms;
        var keepsProcedure = terms.Procedure != Procedure.Simplified || things <= Limits.SimplifiedPile;
        return new NewSession
        {
            Title = terms.Title,
            Parties = [.. terms.Names],
            Items = drafts,
            Photos = lines.ConvertAll(line => line.Photo),
            Procedure = keepsProcedure ? terms.Procedure : Procedure.Guided,
            Questions = terms.Questions,
            Claims = [.. terms.Claims],
            Currency = terms.Currency,
            FirstPass = things > Limits.Pile ? true : null,
            HeadStart = terms.OnThePages,
            Reserves = terms.Reserves,
            Mediator = withMediator,
            Practice = terms.Practice,
        };
    }

    public static bool IsPossible(PublicState state) => Lines(state).Count > 0;

    private static List<Item> Lines(PublicState state)
    {
        if (state.Phase != Phase.Signed)
        {
            return state.Phase == Phase.Ended ? [.. state.Items] : [];
        }

        var parts = EarlierRules.AllParts(state);
        var unsettled = new TermsNeeded(Reckoning.Of(parts, state.Estate), parts.SetAside).Unsettled(state.AgreedTerms);
        return [.. unsettled.SelectMany(state.Items.Lot)];
    }

    // Lines that were left unsettled are to be divided in the new case. A debt with no asset starts as a shared debt.
    private static ItemDraft Draft(Item line, Dictionary<int, int> newIds, PublicState state)
    {
        var draft = line.ToDraft() with
        {
            PartOf = line.PartOf is { } head && newIds.TryGetValue(head, out var id) ? id : null,
        };
        if (state.Phase == Phase.Ended || draft.PartOf is not null)
        {
            return draft;
        }

        var canBeShared = line is { Value: { } amount, Quantity: 1 }
            && state.Estate.Currency.Round(amount) == amount
            && state.Items.Lot(line.Id).Count() == 1;
        return line.Value is not < 0 ? draft with { Place = Place.Divide }
            : canBeShared ? draft with { Place = Place.Divide, Money = true }
            : draft with { Place = Place.Apart };
    }
}
