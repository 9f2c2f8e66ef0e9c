namespace NegotiationApp.Core.Settlement;

/// <summary>Terms that were made for another payer, another keeper or other things no longer apply.</summary>
/// <param name="Standing">The terms that are left.</param>
internal sealed record TermsLapsed(AgreementTerms Standing) : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    public override PublicState Apply(PublicState state) => state with { AgreedTerms = Standing, DraftTerms = null };

    public override Phrase Tell(PublicState before) => EventCode.TermsLapsed.With();
}
