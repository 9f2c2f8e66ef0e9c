namespace NegotiationApp.Core.Sessions;

internal sealed record PauseSet(bool Paused) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state with { Paused = Paused };
}

internal sealed record NotePosted(string Text) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state with { Note = Text };
}

/// <summary>The moves that only the mediator makes.</summary>
internal static class Mediation
{
    public static Refusal? Decide(Decision decision, Move move) => (move.Kind, decision.State) switch
    {
        (MoveKind.PostNote, _) => Typed.Required(move.Text, "The note", Limits.Note, manyLines: true) ?? decision.Accept(new NotePosted(move.Text!.Trim())),
        (_, { IsOver: true }) => Refusal.Conflict("This session is over."),
        (MoveKind.Pause, { Paused: true }) => Refusal.Conflict("The session is paused already."),
        (MoveKind.Resume, { Paused: false }) => Refusal.Conflict("The session is not paused."),
        _ => decision.Accept(new PauseSet(move.Kind == MoveKind.Pause)),
    };
}
