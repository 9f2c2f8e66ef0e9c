namespace NegotiationApp.Core.Views;

/// <summary>One plain sentence for each public event.</summary>
internal sealed class Narrator(SessionView view)
{
    public string Tell(Happening happening)
    {
        string List(Bundle bundle) => Wording.Names(bundle, happening.Items);

        return happening.Event switch
        {
            SessionCreated e => $"The session was created with {Wording.Count(e.Items.Count, "item")}.",
            SeatTaken e => $"{Name(e.Party)} took their seat.",
            LinkReplaced e => $"{Name(e.Party)} replaced their personal link.",
            InvitationReplaced e => $"A new invitation was made for {Name(e.Party)}.",
            ListConfirmed e => $"{Name(e.Party)} confirmed the list.",
            PileSet e => $"Private questions began on {Wording.Count(e.Pile.Count, "item")}.",
            QuestionsFinished e => $"{Name(e.Party)} finished their private questions.",
            CoinTossed e => $"A coin toss put {Name(e.Winner)} first.",
            Proposed e => $"It was proposed that {Name(e.Proposer)} keeps {List(e.Bundle)}, and {Name(e.Proposer.Other())} gets the rest.",
            ProposalAccepted e => $"{Name(e.Responder)} accepted the rest.",
            ProposalUndercut e => $"{Name(e.Responder)} undercut: they take {List(e.Take)}, and leave all else to {Name(e.Responder.Other())}.",
            ProposalPassed e => $"{Name(e.Responder)} passed: no reply on offer was enough for them.",
            UndercutTurnedDown e => $"The undercut did not leave enough for {Name(e.Responder.Other())}.",
            NothingProposed e => $"{Name(e.Proposer)} made no proposal this round, so it is {Name(e.Proposer.Other())}'s turn.",
            OutcomeReached e => Tell(e.Outcome, happening.Items),
            _ => throw new ArgumentException($"No sentence tells {happening.Event.GetType().Name}.", nameof(happening)),
        };
    }

    private static string Tell(Outcome outcome, ItemList items) => outcome switch
    {
        { Kind: OutcomeKind.EnvyFree } => "A fair split was found: by their own answers, neither would rather have the other's side.",
        { StickingItem: { } id } => $"No fair split exists: nothing is enough for either without {items[id].Name}.",
        _ => "No fair split exists: the answers rule out every way of dividing these items.",
    };

    private string Name(Party party) => view.Parties[party].Name;
}
