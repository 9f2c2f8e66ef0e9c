namespace NegotiationApp.Core.Settlement;

/// <summary>It can say no as well, since the others can tell that a move was made.</summary>
internal sealed record EnoughConfirmed(Party Party, bool Enough) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.WithSecrets(Party, own => own with { ConfirmedEnough = Enough, Objects = !Enough });

    public override Phrase? Tell(object who, SessionState state) =>
        (Enough ? EventCode.ConfirmedEnough : EventCode.DeniedEnough).With(who);
}
