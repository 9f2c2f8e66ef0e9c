namespace NegotiationApp.Core.Agreeing;

/// <summary>Each signs by typing their name. Both signatures close the session for good.</summary>
/// <param name="Revision">Nobody may sign a split that changed after they read it.</param>
internal sealed record Sign(string? Name, int Revision) : IMove
{
    public bool IsFree => true;

    public Refusal? Decide(Decision decision, Mover mover)
    {
        var signed = new Signed(mover.Party, Name?.Trim() ?? "");
        return signed.When().Check(decision.State)
            ?? (Revision == decision.State.Revision ? decision.Accept(signed) : Refusal.Conflict(RefusalCode.StaleRevision));
    }
}

internal sealed record Signed(Party Party, string Name) : PublicEvent
{
    public override Rule When() => Rule.By(Party).In([Phase.Settled], RefusalCode.NoSplitToSign)
        .If(state => state[Party].Signature is null, RefusalCode.SignedAlready)
        .Unless(_ => TextChecks.Required(Name, PhraseCode.YourName, Limits.Title));

    public override IEnumerable<PublicEvent> Entails(PublicState before) =>
        before[Party.Other()].Signature is null ? [] : [new SessionClosed()];

    public override PublicState Apply(PublicState state) =>
        state.With(Party, own => own with { Signature = new Signature(Name, state.At) }) with
        {
            SignedEarlier = state.SignedEarlier || state.UnderEarlierRules,
        };

    public override Phrase Tell(PublicState before) => EventCode.Signed.With(before.NameOf(Party), Name);
}

/// <summary>A request to delete, made before there was an agreement, is no consent to destroying one.</summary>
internal sealed record SessionClosed : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    public override PublicState Apply(PublicState state) =>
        state.WithoutPrompts().WithBoth(own => own with { AgreesToDelete = false }) with
        {
            Phase = Phase.Signed,
            Trading = null,
            Suggestion = null,
        };

    public override Phrase Tell(PublicState before) => EventCode.SessionClosed.With();
}
