namespace NegotiationApp.Web.Live;

/// <summary>The screen for one prompt. It keeps that prompt, so a late second tap can never answer the next one.</summary>
public abstract class PromptScreen : SessionScreen
{
    private protected Prompt Prompt { get; private set; } = null!;

    /// <summary>A reply to this prompt, to be completed with <c>with</c>.</summary>
    private protected Move Reply => new() { Kind = Prompt.Kind, PromptId = Prompt.Id };

    /// <summary>In a question, the items that are on another side than in the last one.</summary>
    private protected Bundle Moved => View.Own!.Answers is [.., var last] && last.IsAbout(Prompt.Bundle! | Prompt.Rest!) ? last.Bundle ^ Prompt.Bundle! : Bundle.Empty;

    protected override void OnInitialized() => Prompt = View.Prompt!;
}
