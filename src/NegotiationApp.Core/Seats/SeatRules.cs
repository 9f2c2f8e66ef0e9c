namespace NegotiationApp.Core.Seats;

/// <summary>What hands out a secret. These come by routes of their own, and not as moves.</summary>
internal static class SeatRules
{
    public static Refusal? Take(Decision decision, Party party, int link) =>
        decision.State.Seats[party] is { TakenAt: null } seat && seat.Link != link
            ? Refusal.UnknownLink
            : decision.Accept(new SeatTaken(party));

    public static Refusal? ReplaceLink(Decision decision, Party? mover) =>
        decision.Accept(mover is { } party ? new LinkReplaced(party) : new MediatorLinkReplaced());

    public static Refusal? AddAdviser(Decision decision, Party party) => decision.Accept(new AdviserAdded(party));

    public static Refusal? RemoveAdvisers(Decision decision, Party party) =>
        decision.Accept(new AdvisersRemoved(party));

    /// <summary>
    /// A new invitation, asked for by the mediator or, where there is none, by the party already seated.
    /// </summary>
    public static Refusal? Invite(Decision decision, Party? mover, Party seat) =>
        (decision.State.Seats[seat].TakenAt, mover) switch
        {
            (_, not null) when decision.State.Setup.HasMediator => Refusal.Forbidden(RefusalCode.OnlyMediatorInvites),
            (null, _) => decision.Accept(new InvitationReplaced(seat)),
            (_, null) =>
                decision.Accept(
                    new SeatReissued(seat) { KeepsToss = decision.State.Phase == Phase.CoinToss ? true : null }),
            _ => Refusal.Forbidden(RefusalCode.OnlyMediatorReissues),
        };
}
