using NegotiationApp.Core.Items;

namespace NegotiationApp.Core.Lists;

/// <summary>A photo comes by a route of its own, and not as a move.</summary>
internal static class ItemPhotos
{
    public static Refusal? Attach(Decision decision, Party? by, int id, string photo) =>
        new SeenItem(id, null).Edit(decision, item =>
            UnlessRoom(decision.State) ?? decision.Accept(new ItemChanged(by, item with { Photo = photo })));

    /// <summary>A thing and its photo in one step.</summary>
    public static Refusal? AddThing(Decision decision, Party? by, ItemDraft draft, string photo)
    {
        var added = ItemChecks.Admit([draft], decision.State.Items);
        return added.Refusal
            ?? UnlessRoom(decision.State)
            ?? decision.Accept(new ItemsAdded(by, [added.Value[0] with { Photo = photo }]));
    }

    private static Refusal? UnlessRoom(PublicState state) =>
        state.Photos.Count >= Limits.Photos ? Refusal.Conflict(RefusalCode.TooManyPhotos, Limits.Photos) : null;
}
