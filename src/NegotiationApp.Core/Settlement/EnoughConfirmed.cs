namespace NegotiationApp.Core.Settlement;

/// <summary>
/// A party's private yes or no about their side. Both are the same kind of step, since others see that one was made.
/// </summary>
internal sealed record EnoughConfirmed(Party Party, bool Enough) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.WithSecrets(Party, own => own with { ConfirmedEnough = Enough, Objects = !Enough });

    public override Phrase? Tell(object who, SessionState state) =>
        (Enough ? EventCode.ConfirmedEnough : EventCode.DeniedEnough).With(who);
}
