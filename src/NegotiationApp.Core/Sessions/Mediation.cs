namespace NegotiationApp.Core.Sessions;

internal sealed record PauseSet(bool Paused) : PublicEvent
{
    public override Rule When() => Rule.By(null, Standing.Mediating).InAnyPhase
        .If(state => !state.IsOver, Why.Over)
        .If(state => state.Paused != Paused, Paused ? Why.PausedAlready : Why.NotPaused);

    public override SessionState Apply(SessionState state) => state with { Paused = Paused };

    public override Phrase Tell(SessionState before) => (Paused ? Told.Paused : Told.Resumed).With();
}

internal sealed record NotePosted(string Text) : PublicEvent
{
    public override Rule When() => Rule.By(null, Standing.Mediating).InAnyPhase;

    public override SessionState Apply(SessionState state) => state with { Note = Text };

    public override Phrase Tell(SessionState before) => Told.NotePosted.With(Text);
}

/// <summary>The moves that only the mediator makes.</summary>
internal static class Mediation
{
    public static Refusal? Decide(Decision decision, Move move) => (move.Kind, decision.State) switch
    {
        (MoveKind.PostNote, _) => Typed.Required(move.Text, Term.Note, Limits.Note, manyLines: true) ?? decision.Accept(new NotePosted(move.Text!.Trim())),
        (_, { IsOver: true }) => Refusal.Conflict(Why.Over),
        (MoveKind.Pause, { Paused: true }) => Refusal.Conflict(Why.PausedAlready),
        (MoveKind.Resume, { Paused: false }) => Refusal.Conflict(Why.NotPaused),
        _ => decision.Accept(new PauseSet(move.Kind == MoveKind.Pause)),
    };
}
