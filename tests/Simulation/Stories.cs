using static NegotiationApp.Ledger.Bundles.Party;
using static Simulation.Moves;

namespace Simulation;

/// <summary>Sessions that between them use every procedure, every ending and every kind of event.</summary>
internal static class Stories
{
    public const string Photo = "0123456789abcdef01234567";

    public static IReadOnlyList<Table> All { get; } =
    [
        Household(),
        Cottage(),
        Heirs(),
        Quarrel(),
        TooMuch(),
        Undercut(),
        Choosy(),
        Slip(),
        SecondThoughts(),
        Greedy(),
        Lopsided(),
        Separation(),
        Afterthoughts(),
        Generous(),
        WithAReserve(),
        OnlyTheHouse(),
        Disagreement(),
        WalkThrough(),
        StoppedByTheMediator(),
        WithoutWaiting(),
        .. FollowedUp(),
        Reconsidered(),
        WrongPick(),
        WithOptions(),
        Keepsakes(),
    ];

    private static Move Make(MoveKind kind) => new() { Kind = kind };

    private static Table Open(
        int number, Case tastes, Procedure procedure, Func<NewSession, NewSession> change = null, Hint hint = Hint.None)
    {
        var request = Table.Request(tastes, procedure);
        return new Table(change?.Invoke(request) ?? request, 1, new Guid(number, 0, 0, new byte[8]))
        {
            Players = ByParty.Each(party => new SimulatedParty(tastes, party, hint)),
        };
    }

    private static Table Rule(this Table table, Func<Decision, Refusal> rule) =>
        table.Apply(rule) is { } refusal ? throw new InvalidOperationException(refusal.Message) : table;

    /// <summary>An edited list, a first pass, a mediator's part, trades, a change, and two signatures.</summary>
    private static Table Household()
    {
        var table = Open(1, Families.FlatPrices(new Random(3), 18), Procedure.Guided, request =>
            request with { Items = [.. request.Items.Take(14)], Currency = "EUR" })
            .Do(null, Make(MoveKind.AddItems) with
            {
                Drafts =
                    [new("Stühle \"alt\"", 12.50m, "Küche", 2, "Two\nlines"), new("Loan", -40, Place: Place.Apart)],
            })
            .Do(First, Make(MoveKind.SplitQuantity) with { Item = 15 })
            .Do(Second, Make(MoveKind.EditItem) with { Item = 2, Draft = new("Lamp", 30, PartOf: 1) })
            .Do(Second, Make(MoveKind.RemoveItem) with { Item = 3 })
            .Rule(decision => ItemPhotos.Attach(decision, First, 1, Photo))
            .Do(null, Make(MoveKind.SetFirstPass) with { Agree = true })
            .Rule(decision => SeatRules.ReplaceLink(decision, First))
            .Rule(decision => SeatRules.ReplaceLink(decision, null))
            .Confirm();
        var pile = table.View().Pile.Without(4);
        table.Do(First, Make(MoveKind.SaveWanted) with { Items = [1] })
            .Do(First, table.Reply(First) with { Items = [.. pile.Without(5)] })
            .Do(Second, table.Reply(Second) with { Items = [.. pile] })
            .Do(First, Make(MoveKind.SaveRating) with { Tiers = [[1], [], [6]] })
            .Answer(First).Answer(First).Do(First, Make(MoveKind.TakeBack))
            .Do(null, Make(MoveKind.Pause))
            .Do(null, Make(MoveKind.PostNote) with { Text = "Take your time." })
            .Do(null, Make(MoveKind.Resume))
            .Play().LookForBetter();
        table.Do(First, Make(MoveKind.SuggestChange) with { Bundle = [.. table.View().Outcome.Bundles.First], Payment = new(First, 5) })
            .Take(Second);
        return table.Both(Make(MoveKind.ConfirmEnough) with { Enough = true, Revision = table.View().Revision })
            .Sign(First)
            .Sign(Second)
            .Both(Make(MoveKind.OpenAnswers) with { Agree = true });
    }

    /// <summary>Counts divided in each way, a word on why a thing matters, and a second look at what nobody ticked.</summary>
    private static Table Keepsakes()
    {
        ItemDraft[] counts = [new("Glass", 15, Quantity: 13), new("Book", 3, Quantity: 200), new("Chair", 40, Quantity: 4)];
        var table = Sheets
            .Unconfirmed([.. counts, .. Sheets.Contents], request => request with { FirstPass = true }, new Guid(40, 0, 0, new byte[8]))
            .Do(First, Make(MoveKind.DivideCount) with { Item = 1, Counting = Counting.ByClaims })
            .Do(Second, Make(MoveKind.DivideCount) with { Item = 2, Counting = Counting.InTurns })
            .Do(null, Make(MoveKind.DivideCount) with { Item = 3, Counting = Counting.Singly })
            .Do(First, Make(MoveKind.DivideCount) with { Item = 13, Counting = Counting.Singly })
            .Confirm();
        var wanted = table.View().Pile - Bundle.Of(8, 9, 12);
        var terms = new AgreementTerms { Unwanted = Disposal.Sell, SecondLooks = [new(8, TakenBy: Second)] };
        return table.Do(First, Make(MoveKind.SayWhyItMatters) with { Item = 5, Text = "I learnt to play on it." })
            .Do(Second, Make(MoveKind.SayWhyItMatters) with { Item = 5 })
            .Tick(wanted, wanted)
            .Settle()
            .Do(First, Make(MoveKind.SuggestTerms) with { Terms = terms })
            .Take(Second);
    }

    /// <summary>Unequal claims, a deadlock, a reissued seat, and bids on one item.</summary>
    private static Table Cottage() => Open(2, House with { FirstClaim = 3, SecondClaim = 2 }, Procedure.Simplified).Play()
        .Rule(decision => SeatRules.Invite(decision, null, Second))
        .Rule(decision => SeatRules.Invite(decision, null, Second))
        .Rule(decision => SeatRules.Take(decision, Second, 2))
        .Play().Agree(WayOut.Payment).Answer(First).Agree(WayOut.PaymentForItem).Settle();

    /// <summary>The original procedure: its check of the whole, a late item, and a reopening.</summary>
    private static Table Heirs()
    {
        var table = Open(
            3,
            new Case(Taste.Adding(9, 5, 3, 2, 7), Taste.Adding(2, 4, 6, 9, 8)),
            Procedure.Original,
            request => request with { Items = [.. request.Items.Take(4)] }).Play();
        return table.Do(First, Make(MoveKind.TakeBack))
            .Do(Second, Make(MoveKind.SuggestItem) with { Draft = new("Item 5") })
            .Take(First)
            .Play()
            .Agree(WayOut.Reopen)
            .Play();
    }

    /// <summary>Rounds that drag on, parts set aside, and a coin toss.</summary>
    private static Table Quarrel()
    {
        // The total is odd, so no split exists, and the worthless items invite undercuts that fail.
        var alike =
            Taste.Adding([.. Enumerable.Range(0, 10).Select(at => 1001L + (2 * at * at)), 777, 0, 0, 90_000, 1]);
        var table = Open(
            4,
            new Case(alike, alike),
            Procedure.Guided,
            request =>
                request with { Items = [.. request.Items.Take(13)] }).PlayUntil(t => t.State.Phase == Phase.Stalled);
        return table.Both(Choose(WayOut.SetAside) with { Items = [1], Parts = [new(2, "Land"), new(2, "Gate")] })
            .Play()
            .Agree(WayOut.CoinToss)
            .AcceptTheToss();
    }

    /// <summary>Too much contested, an end without agreement, and talk of deletion.</summary>
    private static Table TooMuch()
    {
        var table =
            Open(5, Families.Ties(new Random(1), 201), Procedure.Guided, request => request with { FirstPass = true })
            .Confirm();
        return table.Do(First, table.Reply(First) with { Items = [.. table.View().Pile] })
            .Do(Second, table.Reply(Second) with { Items = [.. table.View().Pile] })
            .Do(Second, Make(MoveKind.End))
            .Do(First, Make(MoveKind.Delete) with { Agree = true })
            .Rule(decision => decision.Accept(new DeletionAnnounced(decision.State.At.AddDays(30))))
            .Do(null, Make(MoveKind.Keep));
    }

    /// <summary>The simplified procedure, ending in an undercut whoever wins the coin.</summary>
    public static Table Undercut() =>
        Open(6, new Case(Taste.Adding(11, 8, 9, 7), Taste.Adding(9, 3, 12, 7)), Procedure.Simplified).Play();

    /// <summary>
    /// Short questions, a second rating, and a proposer for whom no side is enough, until the turn passes.
    /// </summary>
    private static Table Choosy()
    {
        var tastes = Families.FlatPrices(new Random(1), 20);
        var table =
            Open(7, tastes, Procedure.Guided, request => request with { Questions = Questions.Short }, Hint.Stars);
        table.PlayUntil(t => t.View(First).Own.CanAskMore)
            .Do(First, Make(MoveKind.AskMore))
            .PlayUntil(t => t.AsksWhole(t.State.Play.Turn));
        for (var proposer = table.State.Play.Turn; table.State.Play.Turn == proposer;)
        {
            table.Do(proposer, table.Reply(proposer) with { Answer = Preferred.Rest });
        }

        return table;
    }

    /// <summary>Two who want the same things, and a slip that a check finds out.</summary>
    private static Table Slip()
    {
        var alike = Taste.Adding(50, 41, 33, 20, 14, 9, 6, 3);
        var table = Open(8, new Case(alike, alike), Procedure.Guided, request => request with { Questions = Questions.Short })
            .PlayUntil(t => Parties.Both.Any(party => t.Prompt(party)?.Kind == MoveKind.Respond));
        var responder = table.View().Proposal.Proposer.Other();
        table.Do(
            responder,
            table.Reply(responder) with { Response = Response.Undercut, Take = [table.View().Proposal.Bundle.Last()] });
        return table.PlayUntil(t => t.Prompt(responder)?.Check is null);
    }

    /// <summary>Four corrections, bids, a late item, a side disowned, and the result undone.</summary>
    private static Table SecondThoughts()
    {
        var tastes = new Case(Taste.Adding(900, 50, 30, 20, 1), Taste.Adding(700, 20, 60, 90, 0));
        var table = Open(
            9,
            tastes,
            Procedure.Guided,
            request => request with { Items = [.. request.Items.Take(4)], Questions = Questions.Short },
            Hint.Stars);
        table.Play().Do(First, Make(MoveKind.TakeBack)).Do(First, Make(MoveKind.TakeBack)).Play();
        table.Agree(WayOut.PaymentForItem)
            .PlayUntil(t => t.View().Proposal is not null)
            .Do(First, Make(MoveKind.ChangeRating))
            .Play();
        table.Do(First, Make(MoveKind.TakeBack)).Play().Do(First, Make(MoveKind.AskToCorrect)).Take(Second);
        table.Do(Second, Make(MoveKind.SuggestItem) with { Draft = new("Item 5") })
            .Take(First)
            .Play()
            .Do(First, Make(MoveKind.TakeBack))
            .Play();
        table.Do(First, Make(MoveKind.ConfirmEnough) with { Enough = false, Revision = table.View().Revision });
        return table.Do(Second, Make(MoveKind.AskToUndo)).Take(First);
    }

    /// <summary>One party ticks all of a long list, which comes back in lots.</summary>
    private static Table Greedy()
    {
        var tastes = Families.FlatPrices(new Random(1), 205);
        var table = Open(10, tastes, Procedure.Guided, request => request with { FirstPass = true }).Confirm();
        return table.Tick(tastes.Everything, Bundle.Of(1, 2, 3)).Answer(Second);
    }

    /// <summary>A lopsided first pass that suits the party who ticked less.</summary>
    private static Table Lopsided()
    {
        var tastes = new Case(Taste.Adding(1, 2, 9, 9, 9), Taste.Adding(20, 9, 1, 1, 1));
        var table = Open(11, tastes, Procedure.Guided, request => request with { FirstPass = true }).Confirm();
        return table.Tick(tastes.Everything, Bundle.Of(1, 2)).Play();
    }

    /// <summary>
    /// A house with a mortgage, savings and a debt, settled in one round of bids in which one thing finds no buyer.
    /// </summary>
    public static Table Separation()
    {
        var table = Open(12, Easy, Procedure.Guided, request => request with { Items = Moves.Separation })
            .Confirm()
            .Agree(WayOut.PaymentForItems);
        table.Do(
            First,
            table.Reply(First) with { Amounts = [new(1, 190_000), new(2, 12_000), new(3, 20_000)], CannotBuy = [4] });
        table.Do(Second, table.Reply(Second) with { Amounts = [new(2, 15_000), new(3, 23_000)], CannotBuy = [1, 4] });
        return table.Sign(First).Sign(Second);
    }

    /// <summary>A late item, and a correction of the part before it.</summary>
    private static Table Afterthoughts()
    {
        var tastes = new Case(Taste.Adding(9, 5, 3, 2, 1), Taste.Adding(2, 4, 6, 9, 0));
        var table =
            Open(13, tastes, Procedure.Simplified, request => request with { Items = [.. request.Items.Take(4)] })
            .Play();
        table.Do(First, Make(MoveKind.SuggestItem) with { Draft = new("Item 5") }).Take(Second).Settle();
        var aboutTheFour = table.View(First).Own.Answers[0];
        table.Do(First, Make(MoveKind.TakeBack) with { AnswerId = aboutTheFour.Id }).Settle();
        return table;
    }

    /// <summary>
    /// Someone agrees to a side that they had said was not enough, and takes that answer back to confirm it.
    /// </summary>
    private static Table Generous()
    {
        var table = Open(14, Easy, Procedure.Simplified)
            .Play()
            .Do(First, Make(MoveKind.SuggestChange) with { Bundle = [4] })
            .Take(Second);
        var confirm = Make(MoveKind.ConfirmEnough) with { Enough = true, Revision = table.View().Revision };
        while (table.Try(First, confirm) is { Contradicts: { } earlier })
        {
            table.Do(First, Make(MoveKind.TakeBack) with { AnswerId = earlier.Id });
        }

        return table.Do(Second, confirm);
    }

    /// <summary>
    /// A house with a reserve, an awarded car, a pension and a credit; then a forgotten loan, and the pension traded.
    /// </summary>
    public static Table WithAReserve()
    {
        var table = Open(15, Easy, Procedure.Guided, request => request with { Items = Sheets.Marriage, Reserves = true })
            .Confirm().Agree(WayOut.PaymentForItems).Bid(First, 250_000).Bid(Second, 200_000);
        return table.Agreed(First, Make(MoveKind.SuggestItem) with { Draft = new("Roof loan", -10_000, PartOf: 1) })
            .Agreed(
                Second,
                Make(MoveKind.SuggestEdit) with { Item = 3, Draft = Sheets.Marriage[2] with { Value = 12_000 } })
            .Agreed(
                Second,
                Make(MoveKind.SuggestChange) with
                {
                    Bundle = [3],
                    Money = [new(5, [0, 120_000])],
                    Payment = new(First, 9000),
                });
    }

    /// <summary>A partial agreement, taken up again and made once more, with terms that the mediator drafted.</summary>
    private static Table OnlyTheHouse()
    {
        var terms = Make(MoveKind.SuggestTerms) with { Terms = Sheets.FullTerms };
        return Open(16, Easy, Procedure.Guided, request => request with { Items = [.. Sheets.Marriage, .. Sheets.Contents], Reserves = true })
            .Confirm().Agree(WayOut.PaymentForItems).Bid(First, 250_000).Bid(Second, 200_000)
            .Agreed(First, Make(MoveKind.SuggestPartial))
            .Agreed(Second, Make(MoveKind.AskToUndo))
            .Agreed(First, Make(MoveKind.SuggestPartial))
            .Do(null, terms).Agreed(Second, terms).Sign(First).Sign(Second);
    }

    /// <summary>A removal that is put back, one dispute that ends at the midpoint, and one that is left.</summary>
    private static Table Disagreement() => Open(17, Easy, Procedure.Guided)
        .Do(First, Make(MoveKind.RemoveItem) with { Item = 2 })
        .Do(Second, Make(MoveKind.PutBack) with { Item = 2 })
        .Do(First, Make(MoveKind.EditItem) with { Item = 1, Draft = new("Desk", 100) })
        .Do(Second, Make(MoveKind.SeeChanges) with { Revision = 99 })
        .Do(Second, Dispute(1, new() { Value = 300 }))
        .Both(Concede(1, Concession.Midpoint))
        .Do(First, Dispute(4, new() { Place = Place.BelongsToFirst }))
        .Confirm();

    /// <summary>A list that starts empty, gets a thing from a photo, and grows long.</summary>
    private static Table WalkThrough() =>
        Open(18, Easy, Procedure.Guided, request => request with { Items = null, HeadStart = true })
            .Rule(decision => ItemPhotos.AddThing(decision, First, new("Photo 1", Category: "Hall"), Photo))
            .Do(
                Second,
                Make(MoveKind.AddItems) with
                {
                    Drafts = [.. Enumerable.Repeat(new ItemDraft("Box"), Limits.LongList)],
                });

    /// <summary>On the pages, the first party does all their private work before the second has looked.</summary>
    private static Table WithoutWaiting() =>
        Open(19, Easy, Procedure.Guided, request => request with { Questions = Questions.Short, HeadStart = true })
            .Play();

    private static Table StoppedByTheMediator() => Open(20, Easy, Procedure.Guided)
        .Do(null, Make(MoveKind.NameMediator) with { Name = "Harbour Mediation" })
        .Do(null, Make(MoveKind.SetDueDate) with { Due = new DateOnly(2026, 1, 15) })
        .Rule(decision => decision.Accept(new AdviserAdded(First)))
        .Rule(decision => decision.Accept(new AdvisersRemoved(First)))
        .Start()
        .Answer(First)
        .Do(null, Make(MoveKind.End))
        .Do(First, Make(MoveKind.EraseAnswers));

    /// <summary>The payer changes, a late account is refused, and a second case takes that up.</summary>
    private static Table[] FollowedUp()
    {
        var first = Open(21, Easy, Procedure.Guided).Play();
        var side = first.State.Outcome.Bundles.First;
        first.Change(First, side, new(First, 1200))
            .Agreed(First, Make(MoveKind.SuggestTerms) with { Terms = Sheets.FullTerms })
            .Change(First, side, new(Second, 300))
            .Do(Second, Make(MoveKind.SuggestItem) with { Draft = new("Account", 5000) { Money = true } })
            .Sign(First)
            .Sign(Second)
            .Rule(decision => decision.Accept(new FollowUpStarted(First)));
        var (request, origin) = FollowUp.Of(first.State).Value;
        return [first, new Table(request, 1, new Guid(22, 0, 0, new byte[8]), origin)];
    }

    /// <summary>A rating is made again after the result, and the split stands. A new invitation shows the list.</summary>
    private static Table Reconsidered()
    {
        var table = Open(23, Easy, Procedure.Guided, hint: Hint.Stars).Play().Do(First, Make(MoveKind.ChangeRating));
        table.PlayUntil(played => played.Prompt(First) is null).Invite(null, Second);
        return table.Rule(decision => decision.Accept(new ListLookedAt(Second)));
    }

    private static Table WrongPick() =>
        Open(24, Easy, Procedure.Original)
            .PlayUntil(table => table.View(First).Own.Pick is not null)
            .Do(First, Make(MoveKind.TakeBack)).Play();

    /// <summary>New shares, marks that miss, lapse and meet, and a deferred sale that both sign.</summary>
    private static Table WithOptions()
    {
        ItemDraft[] items = [.. Sheets.Contents.Take(4), new("House", 420_000), new("Mortgage", -230_000, PartOf: 5), new("Deposit", 20_000) { CreditTo = First }];
        var table = Open(25, Easy, Procedure.Guided, request => request with { Items = items, HeadStart = true, Reserves = true, Questions = null })
            .Do(Second, Make(MoveKind.CorrectCase) with { Currency = "GBP" });
        var stay = new Option { Name = "Ada stays", Things = [new(5) { Place = Place.Sell, Deferred = new(First, new(2034, 8, 31), "She moves out") }] };
        var (unwanted, wanted) = (table.Save(stay with { Name = "Other shares", Claims = [3, 2] }), table.Save(stay with { PaidFrom = PaidFrom.Sale }, First));
        table.Do(First, table.Reply(First)).Mark(First, unwanted)
            .Do(null, Make(MoveKind.EditItem) with { Item = 5, Draft = new("House", 430_000) })
            .Confirm()
            .Mark(First, unwanted)
            .Do(First, Make(MoveKind.PreferBids))
            .Mark(First, unwanted)
            .Mark(Second, wanted)
            .Do(null, Make(MoveKind.RemoveOption) with { OptionId = unwanted })
            .Mark(First, wanted)
            .Mark(Second, wanted)
            .Settle();
        var terms = table.View().DraftTerms with { FullNames = ["Ada Ames", "Ben Birch"], PayOutDays = 14, PaidUntilSaleBy = First };
        return table.Agreed(Second, Make(MoveKind.SuggestTerms) with { Terms = terms })
            .Do(First, Make(MoveKind.Sign) with { Name = "Ada Ames", Revision = table.View().Revision, AllListed = true })
            .Sign(Second);
    }
}
