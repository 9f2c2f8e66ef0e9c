namespace NegotiationApp.Core.Settlement;

internal sealed record Signed(Party Party, string Name) : PublicEvent
{
    public override Rule When() => Rule.By(Party).In([Phase.Settled], Why.NoSplitToSign)
        .If(state => state[Party].Signature is null, Why.SignedAlready);

    public override IEnumerable<PublicEvent> Entails(SessionState before) =>
        before[Party.Other()].Signature is null ? [] : [new SessionClosed()];

    public override SessionState Apply(SessionState state) => state.With(Party, own => own with { Signature = new Signature(Name, state.At) });

    public override Phrase Tell(SessionState before) => Told.Signed.With(before.NameOf(Party), Name);
}

/// <summary>A request to delete, made before there was an agreement, is no consent to destroying one.</summary>
internal sealed record SessionClosed : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    public override SessionState Apply(SessionState state) =>
        state.WithBoth(own => own with { Prompt = null, AgreesToDelete = false }) with { Phase = Phase.Signed, Trading = null, Suggestion = null };

    public override Phrase Tell(SessionState before) => Told.SessionClosed.With();
}

/// <summary>Each signs by typing their name. Both signatures close the session for good.</summary>
internal static class Signing
{
    public static Refusal? Sign(Decision decision, Party party, Move move)
    {
        var state = decision.State;
        var refusal = state switch
        {
            { Phase: not Phase.Settled } => Refusal.Conflict(Why.NoSplitToSign),
            _ when state[party].Signature is not null => Refusal.Conflict(Why.SignedAlready),
            _ => Typed.Required(move.Name, Term.YourName, Limits.Title) ?? Stale(state, move),
        };
        if (refusal is not null)
        {
            return refusal;
        }

        decision.Emit(new Signed(party, move.Name!.Trim()));
        return state[party.Other()].Signature is null ? null : decision.Accept(new SessionClosed());
    }

    /// <summary>Nobody may sign, or vouch for, a split that changed after they read it.</summary>
    public static Refusal? Stale(SessionState state, Move move) => move.Revision switch
    {
        null => Refusal.Missing("revision", Expected.Revision),
        var revision when revision != state.Revision => Refusal.Conflict(Why.StaleRevision),
        _ => null,
    };
}
