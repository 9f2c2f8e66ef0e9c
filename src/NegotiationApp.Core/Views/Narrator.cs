namespace NegotiationApp.Core.Views;

/// <summary>One plain sentence for each event.</summary>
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
            SeatReissued e => $"The mediator reissued {Name(e.Party)}'s seat. Its old link no longer works, and its private answers were dropped.",
            PauseSet e => $"The mediator {(e.Paused ? "paused" : "resumed")} the session.",
            NotePosted e => $"The mediator wrote: “{e.Text}”",
            OpeningConsented e => $"{Name(e.Party)} {(e.Agrees ? "offered" : "withdrew their offer")} to open their answers.",
            AnswersOpened => "Both agreed, so their answers so far are open to each other and the mediator.",
            DeletionConsented e => $"{Name(e.Party)} {(e.Agrees ? "asked" : "no longer asks")} for this session to be deleted.",
            DeletionAnnounced => "This session had not been used for a long time, so its deletion was announced.",
            SessionKept e => $"{Name(e.By)} chose to keep this session.",
            ItemsAdded e => $"{Name(e.By)} added {(e.Items.Count > 4 ? $"{e.Items.Count} items" : Wording.Join([.. e.Items.Select(item => item.Name)]))}.",
            ItemChanged e => $"{Name(e.By)} changed {happening.Items[e.Item.Id].Name}: {Changes(happening.Items[e.Item.Id], e.Item)}.",
            ItemRemoved e => $"{Name(e.By)} removed {happening.Items[e.Item].Name}.",
            QuantitySplit e => $"{Name(e.By)} split {List(Bundle.Of(e.Item))} into single items.",
            FirstPassSet e => $"{Name(e.By)} turned the first pass {(e.On ? "on" : "off")}.",
            FirstPassBegan => "Both began to mark, in private, what they want.",
            FirstPassSettled e =>
                $"The first pass gave {Wording.Count(e.Uncontested.First.Count, "item")} to {Name(Party.First)} and {e.Uncontested.Second.Count} to {Name(Party.Second)}. "
                + $"{Wording.Count(e.Unwanted.Count, "item")} that neither wanted {(e.Unwanted.Count == 1 ? "was" : "were")} set aside.",
            ListReopened e => $"Both want {e.Contested} of the items, and {Limits.Pile} is the most. The list is open again, so that things can be grouped.",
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
            GenerationBegan => "Both began to name their favourite items, in secret.",
            ItemsNamed { Items: var named } when named.First == named.Second => $"{List(Bundle.Of(named.First))} went to the contested pile.",
            ItemsNamed { Items: var named } => $"{Name(Party.First)} named and got {List(Bundle.Of(named.First))}; {Name(Party.Second)}, {List(Bundle.Of(named.Second))}.",
            PileDivided => "Every item has a place. Each is now asked about the split as a whole.",
            RoundsStalled => "Several rounds found no split, so both were offered the ways out. A fair split may still exist.",
            WayOutChosen e => $"{Name(e.Party)} chose “{Guarantee.Name(e.Choice.Choice)}”.",
            WayOutAgreed e => $"Both agreed on “{Guarantee.Name(e.Choice)}”.",
            ItemsSetAside e => $"Set aside, to be sold or shared: {List(e.Items)}.",
            ItemBrokenUp e => $"{List(Bundle.Of(e.Item))} was broken into {Wording.Join([.. e.Parts.Select(part => part.Name)])}.",
            Reopened e => $"All {e.Pile.Count} items went back into the pile.",
            SessionEnded e => $"{Name(e.Party)} ended the session.",
            BidsOpened { Auction: var lot } => $"Sealed bids opened on {List(lot.Bundle)}{(lot.Rest.Count > 0 ? ", and on the rest" : "")}.",
            BidsCalledOff e => $"{Name(e.Party)} called off the bids. None was shown.",
            ItemBought e => $"By the bids, {Name(e.Buyer)} gets {List(Bundle.Of(e.Item))}. {Guarantee.Payment(e.Payment, view)}",
            TradingBegan e => $"{Name(e.Party)} asked to look for a better split.",
            TradeOffered e => $"A trade was put to both, in which {List(e.Moved)} would change sides.",
            TradeDecided e => e.Made ? $"The trade was made: {List(e.Moved)} changed sides." : "That trade was not made.",
            TradingEnded e => e.Party is { } party ? $"{Name(party)} stopped the search for a better split." : "There were no more trades worth asking about.",
            Suggested e => $"{Name(e.Suggestion.By)} suggested {(e.Suggestion.Item is { } item ? $"adding {item.Name}" : "a change")}.",
            SuggestionAnswered e => $"{Name(e.Party)} {(e.Taken ? "took" : e.Withdrawn ? "withdrew" : "declined")} the suggestion.",
            Signed e => $"{Name(e.Party)} signed, as “{e.Name}”.",
            SessionClosed => "Both have signed. The agreement is final.",
            OutcomeReached e => Tell(e.Outcome, happening.Items),
            _ => throw new ArgumentException($"No sentence tells {happening.Event.GetType().Name}.", nameof(happening)),
        };
    }

    /// <summary>Null for what is not worth a step of a replay, such as a question being put.</summary>
    public string? Tell(PrivateEvent happened)
    {
        var who = happened.Party == view.You ? "You" : Name(happened.Party);
        string List(Bundle bundle) => Wording.Names(bundle, view.Items);

        return happened switch
        {
            QuestionAnswered e => Wording.Recall(e.Answer, view.Items, who),
            ShortAnswered e => Wording.Recall(e.Answer, view.Items, who),
            AnswerChecked e => $"Asked again, to be sure. {Wording.Recall(e.Answer, view.Items, who)}",
            AnswerOverruled => "Two answers went against the first, so they count instead.",
            FavouritesRated e => e.Rating is { Tiers: null, Amounts: null } ? null : $"{who} rated the most wanted items again.",
            AnswerTakenBack => $"{who} took an answer back.",
            ItemsRated e => e.Rating is { Tiers: null, Amounts: null } ? $"{who} skipped rating the items." : $"{who} rated the items.",
            WantedMarked { Finished: true } => $"{who} finished ticking items.",
            ItemPicked e => $"{who} named {List(Bundle.Of(e.Item))}.",
            BundlePicked e => $"{who} put forward {List(e.Bundle)}.",
            BidMade e => $"{who} bid {view.Money(e.Bid.BundleAmount)}{(e.Bid.RestAmount > 0 ? $", and {view.Money(e.Bid.RestAmount)} on the rest" : "")}.",
            TradeAnswered { Answer: var trade } =>
                $"{who} found getting {List(trade.Get)} for {List(trade.Give)} {trade.Verdict switch { TradeVerdict.Better => "better", TradeVerdict.Same => "no different", _ => "worse" }}.",
            EnoughConfirmed e => $"{who} said that the adjusted side is {(e.Enough ? "" : "not ")}enough.",
            _ => null,
        };
    }

    private string Tell(Outcome outcome, ItemList items)
    {
        var detail = outcome switch
        {
            { StickingItem: { } id } => $" Nothing is enough for either without {items[id].Name}.",
            { Payment: { } payment } => $" {Guarantee.Payment(payment, view)}",
            _ => "",
        };
        return $"{Guarantee.Title(outcome)}. {Guarantee.Of(outcome, view.Claims)}{detail}";
    }

    private string Changes(Item was, Item now) => Wording.Join([.. new (bool Differs, string Words)[]
    {
        (was.Name != now.Name, $"renamed it {now.Name}"),
        (was.Value != now.Value, now.Value is { } value ? $"set its value to {view.Money(value)}" : "cleared its value"),
        (was.Quantity != now.Quantity, $"set its quantity to {now.Quantity}"),
        (was.Category != now.Category, $"set its room to {now.Category ?? "none"}"),
        (was.Notes != now.Notes, "changed its note"),
        (was.Photo != now.Photo, now.Photo is null ? "removed its photo" : "added a photo"),
        (was.Place != now.Place || was.PartOf != now.PartOf, $"marked it “{Places.Of(now, view)}”"),
    }.Where(change => change.Differs).Select(change => change.Words)]);

    private string Name(Party? party) => view.NameOf(party);
}
