namespace NegotiationApp.Core.Upkeep;

/// <summary>Puts the name of the mediator's practice on invitations and documents. A blank one takes it off.</summary>
internal sealed record NameMediator(string? Name) : IMove
{
    public static Standing Standing => Standing.Mediating;

    public Refusal? Decide(Decision decision, Mover mover) =>
        decision.Accept(new MediatorNamed(TextChecks.OrNull(Name)));
}

internal sealed record MediatorNamed(string? Name = null) : PublicEvent
{
    public override Rule When() => Rule.By(null, Standing.Mediating).InAnyPhase
        .If(state => state.Parties.All(party => party.Signature is null), RefusalCode.NameIsSigned)
        .If(state => !state.IsOver, RefusalCode.Over)
        .Unless(_ => TextChecks.Optional(Name, PhraseCode.PracticeName, Limits.Title));

    public override PublicState Apply(PublicState state) => state with { MediatorName = Name };

    public override Phrase Tell(PublicState before) =>
        Name is null ? EventCode.MediatorUnnamed.With() : EventCode.MediatorNamed.With(Name);
}
