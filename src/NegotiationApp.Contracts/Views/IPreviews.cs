namespace NegotiationApp.Contracts.Views;

/// <summary>For a form: what a suggestion that the viewer is about to make would lead to.</summary>
internal interface IPreviews
{
    /// <summary>Null if it would be refused.</summary>
    NowAndThen? Of(Move suggestion);
}
