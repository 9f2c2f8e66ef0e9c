namespace NegotiationApp.Contracts.Services;

/// <summary>A way back to a desk by mail, for a holder who chose that.</summary>
internal interface IDeskMail
{
    Task<Result<MailChoice>> ChoiceAsync(string desk);

    /// <summary>Sends a link that confirms the address. Null forgets the address.</summary>
    Task<Result<MailChoice>> ChooseAsync(string desk, MailRequest? request);

    /// <summary>
    /// Moves the desk to a new secret. If it is refused half way, asking again with the same two finishes it.
    /// </summary>
    Task<Result<string>> RecoverAsync(string? secret, string fresh);
}
