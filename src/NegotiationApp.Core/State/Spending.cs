namespace NegotiationApp.Core.State;

/// <summary>
/// How much of the session's log each party and the mediator have used. Each has an allowance of their own, so that
/// nobody can use up another's.
/// </summary>
internal sealed record Spending(ByParty<int> Parties, int Mediator)
{
    // A long step counts for several, which bounds the size of the record too.
    private const int BytesAStep = 2000;

    // Replies to prompts get a far larger allowance, since the other party's moves can cause those prompts.
    private const int RoomForReplies = 4;

    public static Spending None { get; } = new(new(0, 0), 0);

    public Refusal? Check(Party? by, bool isReply = false) =>
        Of(by) < Limits.Steps * (isReply ? RoomForReplies : 1)
            ? null
            : Refusal.Conflict(RefusalCode.TooManySteps, Limits.Steps);

    public Spending After(Party? by, int bytes)
    {
        var spent = Of(by) + 1 + (bytes / BytesAStep);
        return by is { } party ? this with { Parties = Parties.With(party, spent) } : this with { Mediator = spent };
    }

    private int Of(Party? by) => by is { } party ? Parties[party] : Mediator;
}
