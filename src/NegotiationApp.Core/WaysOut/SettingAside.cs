namespace NegotiationApp.Core.WaysOut;

/// <summary>Agreed items leave the pile or are broken into parts, and the procedure runs on what is left.</summary>
internal static class SettingAside
{
    private const int MostParts = 20;

    public static Result<WayOutChoice> Read(SessionState state, Party party, Move move)
    {
        if (move is { Items: null, Parts: null })
        {
            // A bare choice means what the other has named, or else the item in the way.
            return state[party.Other()].WayOut is { Choice: WayOut.SetAside } theirs
                ? BreakUp(state.Items, theirs.Parts).Map(_ => theirs)
                : new WayOutChoice(WayOut.SetAside, state.Outcome?.StickingItem is { } item ? Bundle.Of(item) : Bundle.Empty, []);
        }

        var parts = move.Parts ?? [];
        var broken = parts.GroupBy(part => part?.Of ?? -1).ToList();
        if (state.Play.Pile.Subset([.. move.Items ?? [], .. broken.Select(group => group.Key)]) is not { Count: > 0 })
        {
            return Refusal.Invalid(Why.BadSetAside);
        }

        if (broken.Any(group => group.Count() < 2) || parts.Count > MostParts || Piles.InPlay(state).Count + parts.Count - broken.Count > Limits.Pile)
        {
            return Refusal.Invalid(Why.BadParts, MostParts, Limits.Pile);
        }

        return BreakUp(state.Items, parts)
            .Map(_ => new WayOutChoice(WayOut.SetAside, Bundle.Of(move.Items ?? []), [.. parts.Select(part => part with { Name = part.Name.Trim() })]));
    }

    public static void CarryOut(Decision decision, WayOutChoice agreed)
    {
        var pile = decision.State.Play.Pile - agreed.Items;
        if (agreed.Items.Count > 0)
        {
            decision.Emit(new ItemsSetAside(agreed.Items));
        }

        foreach (var broken in BreakUp(decision.State.Items, agreed.Parts).Value!)
        {
            decision.Emit(broken);
            pile = pile.Without(broken.Item) | Bundle.Of(broken.Parts.Select(part => part.Id));
        }

        Piles.Start(decision, pile);
    }

    /// <summary>Checks the list after each item, since a debt that went with it goes with its first part.</summary>
    private static Result<List<ItemBrokenUp>> BreakUp(ItemList list, IReadOnlyList<Part> parts)
    {
        var all = new List<ItemBrokenUp>();
        foreach (var broken in parts.GroupBy(part => part.Of))
        {
            var admitted = ItemChecks.Admit([.. broken.Select(part => new ItemDraft(part.Name, part.Value, list[broken.Key].Category))], list);
            if (admitted.Refused)
            {
                return admitted.Refusal;
            }

            list = list.Replace(broken.Key, admitted.Value);
            if (ItemChecks.CheckLots(list) is { } refusal)
            {
                return refusal;
            }

            all.Add(new ItemBrokenUp(broken.Key, admitted.Value));
        }

        return all;
    }
}
