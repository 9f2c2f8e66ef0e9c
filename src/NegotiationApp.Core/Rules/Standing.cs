namespace NegotiationApp.Core.Rules;

/// <summary>
/// Who may act, and whether a pause or the end of the session stops them. A null party is the mediator.
/// </summary>
internal sealed record Standing(bool Parties, bool Mediator, bool WhilePaused = true, bool WhenOver = true)
{
    /// <summary>A party, in a session that is going on.</summary>
    public static Standing Playing { get; } = new(Parties: true, Mediator: false, WhilePaused: false, WhenOver: false);

    /// <summary>Nobody can be kept in a session by a pause.</summary>
    public static Standing Leaving { get; } = Playing with { WhilePaused = true };

    public static Standing PartyAnyTime { get; } = new(Parties: true, Mediator: false);

    public static Standing Mediating { get; } = new(Parties: false, Mediator: true);

    public static Standing Anyone { get; } = new(Parties: true, Mediator: true);

    public static Standing Editing { get; } = Anyone with { WhilePaused = false };

    public Refusal? Check(PublicState state, Party? by) => by switch
    {
        null => Mediator && state.Setup.HasMediator ? null : Refusal.Forbidden(RefusalCode.OnlyTheParties),
        _ when !Parties => Refusal.Forbidden(RefusalCode.OnlyTheMediator),
        { } party when state.Seats[party].TakenAt is null => Refusal.Conflict(RefusalCode.SeatNotTaken),
        _ when state.Paused && !WhilePaused => Refusal.Conflict(RefusalCode.Paused),
        _ when state.IsOver && !WhenOver =>
            Refusal.Conflict(state.Phase == Phase.Signed ? RefusalCode.Closed : RefusalCode.Ended),
        _ => null,
    };
}
