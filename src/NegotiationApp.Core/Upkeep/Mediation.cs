namespace NegotiationApp.Core.Upkeep;

internal sealed record SetPause(bool Paused) : IMove
{
    public static Standing Standing => Standing.Mediating;

    public Refusal? Decide(Decision decision, Mover mover) => decision.Accept(new PauseSet(Paused));
}

internal sealed record PauseSet(bool Paused) : PublicEvent
{
    public override Rule When() => Rule.By(null, Standing.Mediating).InAnyPhase
        .If(state => !state.IsOver, RefusalCode.Over)
        .If(state => state.Paused != Paused, Paused ? RefusalCode.PausedAlready : RefusalCode.NotPaused);

    public override PublicState Apply(PublicState state) => state with { Paused = Paused };

    public override Phrase Tell(PublicState before) => (Paused ? EventCode.Paused : EventCode.Resumed).With();
}

internal sealed record PostNote(string? Text) : IMove
{
    public static Standing Standing => Standing.Mediating;

    public Refusal? Decide(Decision decision, Mover mover) => decision.Accept(new NotePosted(Text?.Trim() ?? ""));
}

internal sealed record NotePosted(string Text) : PublicEvent
{
    public override Rule When() => Rule.By(null, Standing.Mediating).InAnyPhase
        .Unless(_ => TextChecks.Required(Text, PhraseCode.Note, Limits.Note, manyLines: true));

    public override PublicState Apply(PublicState state) => state with { Note = Text };

    public override Phrase Tell(PublicState before) => EventCode.NotePosted.With(Text);
}
