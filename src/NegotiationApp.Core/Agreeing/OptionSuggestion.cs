using NegotiationApp.Core.Options;

namespace NegotiationApp.Core.Agreeing;

/// <summary>Suggests an option that is on offer, or one that comes with the move.</summary>
/// <param name="Seen">The version or revision of the view in which they saw its sums.</param>
internal sealed record SuggestOption(int? Id, Option? Option, int? Seen) : IMove
{
    public Refusal? Decide(Decision decision, Mover mover)
    {
        var state = decision.State;
        var option = (Id, Option) switch
        {
            ({ } id, null) => Offering.Find(state, id).Map(offer => offer.Option),
            (null, { } given) => OptionChecks.Admit(given, state),
            _ => Refusal.Missing("optionId", Expected.OptionId),
        };
        return option.Refusal
            ?? (Seen is { } seen && Offering.HasChanged(option.Value!, state, seen) ? Refusal.Conflict(RefusalCode.OptionSumsChanged) : null)
            ?? Suggestions.Make(decision, new Suggestion(state.Version, mover.Party) { Option = option.Value });
    }
}

internal sealed record OptionSuggestion(Option Option) : ISuggestion
{
    public Refusal? Objection(PublicState state) => OptionChecks.Objection(Option, state)
        ?? (new Taking(state, Option).ChangesNothing ? Refusal.Invalid(RefusalCode.NothingWouldChange) : null);

    public IEnumerable<PublicEvent> Taking(PublicState state) => new Taking(state, Option).Events();

    public Phrase Made(object by) => EventCode.OptionSuggested.With(by);
}
