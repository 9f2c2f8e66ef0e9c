namespace NegotiationApp.Core.Options;

/// <summary>Shows an option to everyone, and changes nothing else.</summary>
internal sealed record SaveOption(Option Option) : IMove
{
    public static Standing Standing => Standing.Editing;

    public Refusal? Decide(Decision decision, Mover mover)
    {
        var option = OptionChecks.Admit(Option, decision.State);
        return option.Refusal ?? decision.Accept(new OptionSaved(mover.By, option.Value!));
    }
}

internal sealed record OptionSaved(Party? By, Option Option) : PublicEvent
{
    public override Rule When() => Rule.By(By, Standing.Editing).InAnyPhase
        .Unless(_ => TextChecks.Required(Option.Name, PhraseCode.OptionName, Limits.PartyName))
        .Unless(state => OptionChecks.Admit(Option, state).Refusal)
        .If(
            state => state.Options.Saved.Count(saved => saved.By == By) < Limits.OptionsEach,
            Refusal.Conflict(RefusalCode.TooManyOptions, Limits.OptionsEach));

    public override PublicState Apply(PublicState state) => state with
    {
        Options = state.Options with { Saved = state.Options.Saved.Add(new(state.Version, By, Option)) },
    };

    public override Phrase Tell(PublicState before) => EventCode.OptionSaved.With(before.NameOf(By), Option.Name);
}

internal sealed record RemoveOption(int Id) : IMove
{
    public static Standing Standing => Standing.Editing;

    public Refusal? Decide(Decision decision, Mover mover) => decision.Accept(new OptionRemoved(mover.By, Id));
}

internal sealed record OptionRemoved(Party? By, int Id) : PublicEvent
{
    public override Rule When() => Rule.By(By, Standing.Editing).InAnyPhase
        .Unless(state => Offering.Find(state, Id).Refusal)
        .If(state => Own(state) is not null, Refusal.Forbidden(RefusalCode.NotYourOption));

    public override PublicState Apply(PublicState state) =>
        state with { Options = state.Options with { Saved = state.Options.Saved.Remove(Own(state)!) } };

    public override Phrase Tell(PublicState before) =>
        EventCode.OptionRemoved.With(before.NameOf(By), Own(before)!.Option.Name);

    private OfferedOption? Own(PublicState state) => state.Options.Saved.Find(saved => saved.Id == Id && saved.By == By);
}
