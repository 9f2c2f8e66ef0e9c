namespace NegotiationApp.Core.Lists;

internal sealed record ListConfirmed(Party Party) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state.With(Party, own => own with { Confirmed = true });
}
