namespace NegotiationApp.Contracts.Views;

/// <summary>What a suggestion would lead to. It is worked out by taking it on a copy, so it is what results.</summary>
internal interface IPreviews
{
    /// <summary>For the suggestion that is waiting, if one is and it can still be taken.</summary>
    Balance? OfSuggestion();

    /// <summary>For one that the viewer is about to make.</summary>
    Balance? Of(Move suggestion);
}
