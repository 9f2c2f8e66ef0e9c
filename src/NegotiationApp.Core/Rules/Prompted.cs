namespace NegotiationApp.Core.Rules;

internal sealed record Prompted(Party Party, Prompt Prompt) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.WithSecrets(Party, own => own with
    {
        Prompt = Prompt,
        Inquiry = own.Inquiry with { Expected = Prompt.Remaining },
        Deferred = own.Deferred.RemoveAll(question => question.Bundle == Prompt.Bundle && question.Rest == Prompt.Rest),
    });
}
