namespace NegotiationApp.Core.Upkeep;

internal sealed record SetPause(bool Paused) : IMove
{
    public static Standing Standing => Standing.Mediating;

    public Refusal? Decide(Decision decision, Mover mover) => decision.Accept(new PauseSet(Paused));
}

internal sealed record PauseSet(bool Paused) : PublicEvent
{
    public override Rule When() => Rule.By(null, Standing.Mediating).InAnyPhase
        .If(state => !state.IsOver, Why.Over)
        .If(state => state.Paused != Paused, Paused ? Why.PausedAlready : Why.NotPaused);

    public override SessionState Apply(SessionState state) => state with { Paused = Paused };

    public override Phrase Tell(SessionState before) => (Paused ? Told.Paused : Told.Resumed).With();
}

internal sealed record PostNote(string? Text) : IMove
{
    public static Standing Standing => Standing.Mediating;

    public Refusal? Decide(Decision decision, Mover mover) => decision.Accept(new NotePosted(Text?.Trim() ?? ""));
}

internal sealed record NotePosted(string Text) : PublicEvent
{
    public override Rule When() => Rule.By(null, Standing.Mediating).InAnyPhase
        .Unless(_ => Typed.Required(Text, Term.Note, Limits.Note, manyLines: true));

    public override SessionState Apply(SessionState state) => state with { Note = Text };

    public override Phrase Tell(SessionState before) => Told.NotePosted.With(Text);
}
