namespace NegotiationApp.Core.Settlement;

internal sealed record Suggested(Suggestion Suggestion) : PublicEvent
{
    public override SessionState Apply(SessionState state) => state with { Suggestion = Suggestion };

    public override Phrase Tell(SessionState before) =>
        (Suggestion.Item is null ? Told.ChangeSuggested : Told.ItemSuggested).With(before.NameOf(Suggestion.By), Suggestion.Item?.Name);
}

/// <summary>Declined by its own maker, it was withdrawn.</summary>
internal sealed record SuggestionAnswered(Party Party, bool Taken, bool Withdrawn) : PublicEvent
{
    public override SessionState Apply(SessionState state) => state with { Suggestion = null };

    public override Phrase Tell(SessionState before) =>
        (Taken ? Told.SuggestionTaken : Withdrawn ? Told.SuggestionWithdrawn : Told.SuggestionDeclined).With(before.NameOf(Party));
}

/// <summary>It can say no as well, since the others can tell that a move was made.</summary>
internal sealed record EnoughConfirmed(Party Party, bool Enough) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.With(Party, own => own with { ConfirmedEnough = Enough });

    public override Phrase? Tell(object who, SessionState state) =>
        (Enough ? Told.ConfirmedEnough : Told.DeniedEnough).With(who);
}
