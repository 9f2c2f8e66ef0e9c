namespace NegotiationApp.Core.Views;

/// <summary>The only way out of the core. Views are built from what is allowed, never by removing secrets. A null viewer is the mediator.</summary>
internal static class Viewing
{
    public static SessionView ViewFor(SessionState state, Party? viewer)
    {
        var pile = state.Phase == Phase.List ? state.Items.ToDivide : state.Play.Pile;
        return new SessionView
        {
            Id = state.Id,
            Version = state.Version,
            Title = state.Terms.Title,
            Phase = state.Phase,
            Procedure = state.Terms.Procedure,
            HasMediator = state.Terms.HasMediator,
            You = viewer,
            Parties = ByParty.Each(party => PublicOf(state, party)),
            Items = state.Items,
            Pile = pile,
            ExpectedQuestions = PrivateQuestions.Expected(state.Terms.Procedure, pile.Count),
            Round = state.Play.FruitlessRounds + 1,
            Proposal = state.Play.Proposal,
            Undercut = state.Play.Undercut,
            Outcome = state.Outcome,
            Timeline = state.Timeline,
            Prompt = viewer is null ? null : state[viewer.Value].Prompt,
            Own = viewer is null ? null : OwnOf(state, viewer.Value),
        };
    }

    public static IEnumerable<EventView> EventsFor(IEnumerable<Step> steps, Party? viewer) =>
        from step in steps
        from happened in step.Events
        let owner = (happened as PrivateEvent)?.Party
        where owner is null || owner == viewer
        select new EventView(step.Version, step.At, owner, happened);

    private static PartyView PublicOf(SessionState state, Party party) => new()
    {
        Name = state.Terms.Names[party],
        SeatTakenAt = state.Seats[party].TakenAt,
        Confirmed = state[party].Confirmed,
        Answered = state[party].Answered,
        WaitedFor = state[party].Prompt is not null,
    };

    private static OwnView OwnOf(SessionState state, Party party) => new()
    {
        CanTakeBack = AnswerRules.CanTakeBack(state, party),
        Rating = state[party].Rating,
        RatingDraft = state[party].RatingDraft,
        FairBecause = state.Outcome is { Kind: OutcomeKind.EnvyFree, Bundles: { } sides } ? state.KnowledgeOf(party).Judge(sides[party])?.Because : null,
        Answers = state[party].Answers,
    };
}
