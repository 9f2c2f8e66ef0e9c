namespace NegotiationApp.Core.Agreeing;

/// <summary>Each signs by typing their name. Both signatures close the session for good.</summary>
/// <param name="Revision">Nobody may sign a split that changed after they read it.</param>
/// <param name="Seen">The waiting suggestion that the signer saw, or 0 for none. Null if they do not say.</param>
internal sealed record Sign(string? Name, int Revision, int? Seen = null, bool AllListed = false) : IMove
{
    public bool IsFree => true;

    public Refusal? Decide(Decision decision, Mover mover)
    {
        var state = decision.State;
        var signed = new Signed(mover.Party, Name?.Trim() ?? "") { AllListed = AllListed ? true : null };
        return signed.WhenSuggestionsAside().Check(state)
            ?? (Revision == state.Revision ? null : Refusal.Conflict(RefusalCode.StaleRevision))
            ?? (signed.WouldPassOver(state) is { } waiting ? Decline(decision, mover.Party, waiting) : null)
            ?? decision.Accept(signed);
    }

    // So that a late item cannot be buried by signing: a refusal is named in the document.
    private Refusal? Decline(Decision decision, Party signer, Suggestion waiting) =>
        Seen is { } seen && seen != waiting.Id
            ? Refusal.Conflict(RefusalCode.SuggestionArrived, decision.State.NameOf(waiting.By))
            : decision.Accept(new SuggestionAnswered(signer, Taken: false, Withdrawn: waiting.By == signer));
}

internal sealed record Signed(Party Party, string Name) : PublicEvent
{
    /// <summary>True if the signer declares that they have listed all that they own and owe.</summary>
    public bool? AllListed { get; init; }

    /// <summary>The other's suggestion, or the signer's own if this signature closes the case.</summary>
    public Suggestion? WouldPassOver(PublicState state) =>
        state.Suggestion?.By != Party || state[Party.Other()].Signature is not null ? state.Suggestion : null;

    public override Rule When() =>
        WhenSuggestionsAside().If(state => WouldPassOver(state) is null, RefusalCode.SuggestionWaiting);

    public Rule WhenSuggestionsAside() => Rule.By(Party).In([Phase.Settled], RefusalCode.NoSplitToSign)
        .If(state => state[Party].Signature is null, RefusalCode.SignedAlready)
        .Unless(_ => TextChecks.Required(Name, PhraseCode.YourName, Limits.Title));

    public override IEnumerable<PublicEvent> Entails(PublicState before) =>
        before[Party.Other()].Signature is null ? [] : [new SessionClosed()];

    public override PublicState Apply(PublicState state) =>
        state.With(Party, own => own with { Signature = new(Name, state.At) { AllListed = AllListed }, HasSigned = true });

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
