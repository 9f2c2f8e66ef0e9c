using NegotiationApp.Core.Items;
using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.WaysOut.SetAside;

/// <summary>Agreed items leave the pile or are broken into parts, and the procedure runs on what is left.</summary>
internal sealed class SettingAside : IWayOut
{
    private const int MostParts = 20;

    public WayOut Name => WayOut.SetAside;

    public bool IsOffered(PublicState state) => state.Outcome?.Basis != FairnessBasis.WholeSplit;

    public Result<WayOutChoice> Read(
        PublicState state, Party party, IReadOnlyList<int>? items, IReadOnlyList<Part>? parts)
    {
        if (items is null && parts is null)
        {
            // A bare choice means what the other has named, or else the item in the way.
            var inTheWay = (state.Outcome?.StickingItem ?? state.Play.Blocker) is { } item
                ? Bundle.Of(item)
                : Bundle.Empty;
            return state[party.Other()].WayOut is { Choice: WayOut.SetAside } theirs
                ? theirs
                : new WayOutChoice(Name, inTheWay, []);
        }

        (items, parts) = (items ?? [], parts ?? []);
        return Touched(state, items, parts) is { Count: > 0 }
            ? new WayOutChoice(
                Name, Bundle.Of(items), [.. parts.Select(part => part with { Name = part.Name?.Trim() ?? "" })])
            : Refusal.Invalid(RefusalCode.BadSetAside);
    }

    public Refusal? Objection(PublicState state, WayOutChoice choice)
    {
        if (Touched(state, choice.Items, choice.Parts) is null)
        {
            return Refusal.Invalid(RefusalCode.BadSetAside);
        }

        var broken = choice.Parts.CountBy(part => part.Of).ToList();
        var pileSize = state.InPlay.Count + choice.Parts.Count - broken.Count;
        return broken.Any(item => item.Value < 2) || choice.Parts.Count > MostParts || pileSize > Limits.Pile
            ? Refusal.Invalid(RefusalCode.BadParts, MostParts, Limits.Pile)
            : BreakUp(state.Items, choice.Parts).Refusal;
    }

    public IEnumerable<PublicEvent> Entails(PublicState state, WayOutChoice agreed)
    {
        var pile = state.Play.Pile - agreed.Items;
        if (agreed.Items.Count > 0)
        {
            yield return new ItemsSetAside(agreed.Items);
        }

        foreach (var broken in BreakUp(state.Items, agreed.Parts).Value!)
        {
            yield return broken;
            pile = pile.Without(broken.Item) | Bundle.Of(broken.Parts.Select(part => part.Id));
        }

        yield return PileSet.On(state, pile);
    }

    /// <summary>The items named, or null unless each is of the pile and named once.</summary>
    private static Bundle? Touched(PublicState state, IEnumerable<int> items, IEnumerable<Part?> parts) =>
        state.Play.Pile.Subset([.. items, .. parts.Select(part => part?.Of ?? -1).Distinct()]);

    /// <summary>Checks the list after each item, since a debt that went with it goes with its first part.</summary>
    private static Result<List<ItemBrokenUp>> BreakUp(ItemList list, IReadOnlyList<Part> parts)
    {
        var all = new List<ItemBrokenUp>();
        foreach (var broken in parts.GroupBy(part => part.Of))
        {
            var drafts = broken.Select(part => new ItemDraft(part.Name, part.Value, list[broken.Key].Category));
            var admitted = ItemChecks.Admit([.. drafts], list);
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
