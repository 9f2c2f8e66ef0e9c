using System.Text.Json;

namespace NegotiationApp.Core.Records;

/// <summary>
/// Plays a step of a record again. It has no rules of its own: each event is put to the one that play obeys.
/// </summary>
internal static class Audit
{
    /// <summary>Why play could not have made this step in this state, or null.</summary>
    public static Refusal? Fault(PublicState state, Step step)
    {
        if (step.Events.Count == 0 || step.Events.Any(happened => happened is not PublicEvent))
        {
            return Refusal.Invalid(step.Events.Count == 0 ? RefusalCode.EmptyStep : RefusalCode.PrivateEventInRecord);
        }

        var replayed = new PublicDecision<PublicState>(state.Begin(step.Version, step.At));
        var made = replayed.Events;
        while (made.Count < step.Events.Count)
        {
            var (at, cause) = (made.Count, step.Events[made.Count]);
            var refusal = replayed.Accept((PublicEvent)cause);
            var recorded = step.Events.Skip(at + 1).Take(made.Count - at - 1);
            if (refusal is null && !AreTheSame(made.Skip(at + 1), recorded))
            {
                refusal = Refusal.Invalid(RefusalCode.NotWhatFollows);
            }

            if (refusal is not null)
            {
                return Refusal.Invalid(RefusalCode.BadEvent, EventJson.NameOf(cause.GetType()), refusal);
            }
        }

        return null;
    }

    private static bool AreTheSame(IEnumerable<SessionEvent> one, IEnumerable<SessionEvent> other) =>
        JsonElement.DeepEquals(
            JsonSerializer.SerializeToElement(one, EventJson.Options),
            JsonSerializer.SerializeToElement(other, EventJson.Options));
}
