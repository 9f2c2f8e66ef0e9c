using NegotiationApp.Web.Terms;

namespace NegotiationApp.Web.Mediator;

internal static class NextStepTitle
{
    public static string Of(SessionView view, Words words) => view switch
    {
        { Phase: Phase.Signed or Phase.Ended } => StatusText.Stage(words, view.Phase),
        { Paused: true } => words.Say("Next: the mediator resumes the session"),
        { Parties: { First.SeatTakenAt: null, Second.SeatTakenAt: null } } => words.Say("Next: both take their seats"),
        _ when view.Parties.FirstOrDefault(party => party.SeatTakenAt is null) is { } absent =>
            words.Say("Next: {0} takes their seat", absent.Name),
        { Suggestion: not null } or { Trading: not null } => words.Say("Next: an answer to what was suggested"),
        { Phase: Phase.List } when view.Parties.Where(party => !party.Confirmed).ToList() is [var only] =>
            words.Say("Next: {0} confirms the list", only.Name),
        { Phase: Phase.List } => words.Say("Next: both confirm the list"),
        { Phase: Phase.Bids or Phase.Stalled, Blocker: not null, OpenThing: { } thing } when !view.Parties.All(party => party.PrefersBids) =>
            words.Say("Next: an option for {0}, or sealed bids", view.Items[thing].Name),
        { Phase: Phase.Bids } => words.Say("Next: sealed bids"),
        { Phase: Phase.Deadlock or Phase.Stalled } => words.Say("Next: both choose a way forward"),
        { Proposal: not null } => words.Say("Next: a reply to the proposal"),
        { Phase: Phase.Settled } => TermsStep.IsDue(view) ? words.Say("Next: names and dates") : words.Say("Next: signatures"),
        _ => words.Say("Next: private questions"),
    };
}
