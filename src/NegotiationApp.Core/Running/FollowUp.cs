using System.Security.Cryptography;
using NegotiationApp.Core.Lists;
using NegotiationApp.Core.Past;

namespace NegotiationApp.Core.Running;

/// <summary>
/// A new case from what an earlier one left: all of its list if it ended, or else what it did not settle.
/// </summary>
internal sealed record FollowUp(NewSession Request, CaseFollows Origin)
{
    /// <summary>A case has one follow-up, whoever starts it, so its id follows from the case's own.</summary>
    public static Guid IdAfter(Guid session) =>
        new(SHA256.HashData([.. session.ToByteArray(), .. "follow-up"u8]).AsSpan(0, 16));

    public static Result<FollowUp> Of(PublicState state)
    {
        var refused = Refused(state);
        List<Item> lines = [.. Lines(state), .. refused.Select(each => each.Line)];
        if (lines.Count == 0)
        {
            return Refusal.Conflict(RefusalCode.NoRestToStartFrom);
        }

        var newIds = lines.Index().ToDictionary(line => line.Item.Id, line => line.Index + 1);
        var drafts = lines.ConvertAll(line => Draft(line, newIds, state));
        var things = drafts.Count(draft => draft.PartOf is null);
        var setup = state.Setup;
        var keepsProcedure = setup.Procedure != Procedure.Simplified || things <= Limits.SimplifiedPile;
        var request = new NewSession
        {
            Title = setup.Title,
            Parties = [.. setup.Names],
            Items = drafts,
            Photos = lines.ConvertAll(line => line.Photo),
            Procedure = keepsProcedure ? setup.Procedure : Procedure.Guided,
            Questions = setup.Questions,
            Claims = [.. setup.Claims],
            Currency = setup.Currency,
            FirstPass = things > Limits.Pile ? true : null,
            HeadStart = setup.OnThePages,
            Reserves = setup.Reserves,
            Mediator = setup.HasMediator,
            Practice = setup.Practice,
            Occasion = setup.Occasion,
        };

        var disputes = state.Disputes.Concat(refused.Select(each => each.Dispute))
            .Where(dispute => dispute.Item is { } line && newIds.ContainsKey(line))
            .Select(dispute => dispute with { Item = newIds[dispute.Item!.Value], MidpointOfferedBy = null });
        return new FollowUp(request, new CaseFollows(AsEarlierCase(state), [.. disputes]));
    }

    /// <summary>A case that an earlier release closed goes on saying what it said.</summary>
    public static bool IsPossible(PublicState state) =>
        Lines(state).Count > 0 || (state.Rulebook is not EarlierRules && Refused(state).Count > 0);

    private static EarlierCase AsEarlierCase(PublicState state) => state.Phase == Phase.Signed
        ? new(
            state.Setup.Title,
            DateOnly.FromDateTime(state.Parties.Max(party => party.Signature!.At).UtcDateTime),
            state.Fingerprint)
        : new(state.Setup.Title, null, null);

    // Each comes onto the list, and whoever refused it still says that it does not exist.
    private static List<(Item Line, Dispute Dispute)> Refused(PublicState state) =>
    [
        .. from late in state.Disputes.Where(dispute => state.IsOver && dispute.Suggested is not null).Index()
           let line = late.Item.Suggested!.ToItem(state.Items.NextId + late.Index, late.Item.Name)
           let dispute = new Dispute(line.Id, line.Name, late.Item.By.Other(), late.Item.Listed, late.Item.Claim)
           select (line, dispute with { Reply = late.Item.Claim }),
    ];

    private static List<Item> Lines(PublicState state)
    {
        if (state.Phase != Phase.Signed)
        {
            return state.Phase == Phase.Ended ? [.. state.Items] : [];
        }

        var unsettled = new TermsNeeded(Releases.BalanceOf(state), Releases.SigningOf(state))
            .Unsettled(state.AgreedTerms);
        return [.. unsettled.SelectMany(state.Items.Lot)];
    }

    private static ItemDraft Draft(Item line, Dictionary<int, int> newIds, PublicState state)
    {
        if (DisputesLeft.Original(state, line) is { } original)
        {
            return original.ToDraft();
        }

        if (line.PartOf is { } head && newIds.TryGetValue(head, out var newHead))
        {
            return line.ToDraft() with { PartOf = newHead };
        }

        var isLate = line.Id >= state.Items.NextId;
        var draft = line.ToDraft() with { PartOf = null, Loan = null };
        return Line.Of(line) switch
        {
            not Loan when isLate || state.Phase == Phase.Ended => draft,
            { IsOwed: true } when isLate || state.Items.Lot(line.Id).Count() == 1 => AsSharedDebt(line, draft, state),
            { IsOwed: true } => draft with { Place = Place.Apart },
            _ => draft with { Place = Place.Divide },
        };
    }

    // Shared money is one amount that can be paid.
    private static ItemDraft AsSharedDebt(Item debt, ItemDraft draft, PublicState state) => draft with
    {
        Value = Math.Max(-Limits.Amount, state.Estate.Currency.Round(debt.Total ?? 0)),
        Quantity = 1,
        Place = Place.Divide,
        Money = true,
    };
}
