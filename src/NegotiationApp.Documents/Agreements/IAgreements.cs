namespace NegotiationApp.Documents.Agreements;

internal interface IAgreements
{
    /// <summary>The words that were signed or, until someone signs, what the case says now.</summary>
    Task<Result<AgreementText>> ReadAsync(SessionView view, Words words);
}
