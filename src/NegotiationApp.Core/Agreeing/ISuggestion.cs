namespace NegotiationApp.Core.Agreeing;

/// <summary>One kind of thing that a party can suggest. <see cref="Suggestion"/> is how all kinds are stored.</summary>
internal interface ISuggestion
{
    /// <summary>Asked when it is made, and again when it is taken.</summary>
    Refusal? Objection(PublicState state);

    /// <summary>All that taking it does. What a party is shown beforehand comes from these events too.</summary>
    IEnumerable<PublicEvent> Taking(PublicState state);

    Phrase Made(object by);

    Phrase Answered(object by, bool taken) =>
        (taken ? EventCode.SuggestionTaken : EventCode.SuggestionDeclined).With(by);

    /// <summary>What an answer leaves behind, beside the events of taking it.</summary>
    PublicState AfterAnswer(PublicState state, bool taken) => state;
}

/// <summary>A suggestion that changes a confirmed list.</summary>
internal interface IListSuggestion : ISuggestion
{
    Relisting Relisted(PublicState state);
}
