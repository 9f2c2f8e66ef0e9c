namespace NegotiationApp.Web.Live;

/// <summary>Saves what is being filled in, one save at a time, so that quick taps cannot overtake each other.</summary>
internal sealed class DraftSaver(LiveSession session, Prompt prompt, Func<Move> draft, Func<OwnView, object?> stored)
{
    private bool saving;
    private bool unsaved;
    private object? seen = stored(session.View.Own!);

    public async Task SaveAsync()
    {
        unsaved = true;
        while (unsaved && !saving && session.View.Prompt?.Id == prompt.Id)
        {
            (unsaved, saving) = (false, true);
            await session.MoveAsync(draft());
            (saving, seen) = (false, stored(session.View.Own!));
        }
    }

    /// <summary>
    /// True, once, when another device has saved. The screen must take that draft up, or its next save would erase it.
    /// </summary>
    public bool SavedElsewhere()
    {
        var before = seen;
        seen = stored(session.View.Own!);
        return !saving && !Equals(before, seen);
    }
}
