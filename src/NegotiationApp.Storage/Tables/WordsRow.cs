namespace NegotiationApp.Storage.Tables;

/// <summary>The words of a document in one language, as JSON, stored in the same commit as a signature.</summary>
/// <param name="Signatures">
/// 1 for the whole document as it was first signed. 2 for its block of signatures once both have signed.
/// </param>
internal sealed record WordsRow(Guid SessionId, int Revision, int Signatures, string Language, string Json);
