namespace NegotiationApp.Core.Past;

/// <summary>Today's rules, for a case in which a signature that was given under earlier ones still stands.</summary>
internal sealed record SignedBeforeUpdate(EarlierSigning Signing) : Rulebook
{
    public static bool IsSigned(PublicState state) => state.Parties.Any(party => party.Signature is not null);

    public override PublicState Apply(PublicEvent happened, PublicState state)
    {
        var after = happened.Apply(state);
        return IsSigned(after) ? after : after with { Rulebook = null };
    }
}
