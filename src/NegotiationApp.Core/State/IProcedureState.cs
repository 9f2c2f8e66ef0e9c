namespace NegotiationApp.Core.State;

/// <summary>
/// State that only one procedure understands. Its type lives in that procedure's folder, and its value in
/// <see cref="Play.OfProcedure"/> or <see cref="SecretPartyState.OfProcedure"/>.
/// </summary>
internal interface IProcedureState
{
    /// <summary>Whether the party's open prompt still wants an answer after a result has been changed.</summary>
    bool OutlastsAChangeOfResult => false;
}
