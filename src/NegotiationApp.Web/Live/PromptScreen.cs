namespace NegotiationApp.Web.Live;

/// <summary>
/// The screen for one prompt. It keeps that prompt, so a late second tap can never answer the next one.
/// </summary>
public abstract class PromptScreen : SessionScreen
{
    private protected Prompt Prompt { get; private set; } = null!;

    /// <summary>A reply to this prompt, to be completed with <c>with</c>.</summary>
    private protected Move Reply => new() { Kind = Prompt.Kind, PromptId = Prompt.Id };

    protected override void OnInitialized() => Prompt = View.Prompt!;
}
