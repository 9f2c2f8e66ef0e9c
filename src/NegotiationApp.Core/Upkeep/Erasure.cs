namespace NegotiationApp.Core.Upkeep;

internal sealed record EraseAnswers : IMove
{
    public static Standing Standing => Standing.PartyAnyTime;

    public bool IsFree => true;

    public Refusal? Decide(Decision decision, Mover mover) => decision.State switch
    {
        { IsOver: false } => Refusal.Conflict(RefusalCode.NotOverYet),
        var state when state.Secrets[mover.Party].HasErased => Refusal.Conflict(RefusalCode.AskedAlready),
        var state => decision.Accept(AnswersErased.In(state, mover.Party)),
    };
}

/// <summary>
/// Stands in for a party's private events in a step. It keeps the two things that those showed to everyone, so that
/// earlier public views stay as they were.
/// </summary>
internal sealed record AnswersErased(Party Party, int Answered, bool WaitedFor) : PrivateEvent(Party)
{
    public static AnswersErased In(SessionState state, Party party) =>
        new(party, state.Secrets[party].Answered, state.WaitsFor(party));

    public override SessionState Apply(SessionState state) => state.WithSecrets(Party, own => new SecretPartyState
    {
        WaitedSince = own.WaitedSince,
        MovedAt = own.MovedAt,
        Answered = Answered,
        WaitedForWhenErased = WaitedFor,
    });
}
