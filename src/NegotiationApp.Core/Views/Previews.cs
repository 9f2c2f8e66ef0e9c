using NegotiationApp.Core.Agreeing;
using NegotiationApp.Core.Running;
using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Views;

internal sealed class Previews(SessionState state, Party? viewer) : IPreviews
{
    public Balance? OfSuggestion() => IfTaken(state);

    public Balance? Of(Move suggestion) =>
        MoveDispatcher.Decide(state, viewer, suggestion with { PromptId = Guid.NewGuid().ToString() }, state.At, Random.Shared)
            .Value is { } step
            ? IfTaken(state.Evolve(step))
            : null;

    private static Balance? IfTaken(SessionState state)
    {
        if (state.Suggestion is not { } open)
        {
            return null;
        }

        // A preview ignores a pause: the suggestion leads to the same sums once the session resumes.
        var copy = new Decision(state with { Paused = false }, state.At, Random.Shared).UnderPresentRules();
        var refusal = new AnswerSuggestion(open.Id, Agrees: true).Decide(copy, new Mover(open.By.Other(), null));
        return refusal is null ? Reckoning.Of(copy.State.Parts, copy.State.Estate) : null;
    }
}
