namespace NegotiationApp.Core.Settlement;

internal sealed record Suggested(Suggestion Suggestion) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state with { Suggestion = Suggestion };
}

/// <summary>Declined by its own maker, it was withdrawn.</summary>
internal sealed record SuggestionAnswered(Party Party, bool Taken, bool Withdrawn) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state with { Suggestion = null };
}

/// <summary>It can say no as well, since the others can tell that a move was made.</summary>
internal sealed record EnoughConfirmed(Party Party, bool Enough) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.With(Party, own => own with { ConfirmedEnough = Enough });
}
