namespace NegotiationApp.Web.Live;

/// <summary>Saves what is being filled in, one save at a time, so that quick taps cannot overtake each other.</summary>
internal sealed class DraftSaver(LiveSession session, Prompt prompt, Func<Move> draft)
{
    private bool saving;
    private bool unsaved;

    public async Task SaveAsync()
    {
        unsaved = true;
        while (unsaved && !saving && session.View.Prompt?.Id == prompt.Id)
        {
            (unsaved, saving) = (false, true);
            await session.MoveAsync(draft());
            saving = false;
        }
    }
}
