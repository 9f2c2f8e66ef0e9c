namespace NegotiationApp.Core.Upkeep;

/// <param name="On">Null lifts the date.</param>
internal sealed record SetDueDate(DateOnly? On) : IMove
{
    public static Standing Standing => Standing.Mediating;

    public Refusal? Decide(Decision decision, Mover mover) => decision.Accept(new DueDateSet(On));
}

internal sealed record DueDateSet(DateOnly? On = null) : PublicEvent
{
    public override Rule When() => Rule.By(null, Standing.Mediating).InAnyPhase
        .If(state => !state.IsOver, RefusalCode.Over)
        .If(IsNear, Refusal.Invalid(RefusalCode.BadDueDate));

    public override PublicState Apply(PublicState state) => state with
    {
        LastDue = On is { } day ? new DueDate(DueDate.NextIn(state.Phase)!.Value, day) : null,
        DueSetAt = state.Version,
    };

    public override Phrase Tell(PublicState before) =>
        On is { } day ? EventCode.DueDateSet.With(day) : EventCode.DueDateLifted.With();

    // The mediator's today may be yesterday in UTC.
    private bool IsNear(PublicState state)
    {
        var today = DateOnly.FromDateTime(state.At.UtcDateTime);
        return On is null || (On >= today.AddDays(-1) && On <= today.AddYears(1));
    }
}
