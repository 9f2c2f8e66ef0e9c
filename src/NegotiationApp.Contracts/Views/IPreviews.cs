namespace NegotiationApp.Contracts.Views;

/// <summary>For a form: what a suggestion that the viewer is about to make would lead to.</summary>
internal interface IPreviews
{
    /// <summary>Null if it would be refused.</summary>
    NowAndThen? Of(Move suggestion);

    /// <summary>What an option would come to, or why it cannot be taken. Nothing is stored.</summary>
    Result<Balance> Try(Option option);
}
