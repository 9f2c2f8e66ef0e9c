namespace NegotiationApp.Documents.Agreements;

/// <summary>The numbered terms. Only those that apply are there, and every loan is in exactly one of them.</summary>
internal sealed class Clauses(SessionView view, Words words) : TermSentences(view, words)
{
    private const int MostNamed = 12;

    public IEnumerable<(string Label, string Text)> All() =>
    [
        .. Row(Words[PhraseCode.Things], Things()),
        .. Row(Words.Say("What is owed, and why"), Reasons.For(Balance, View.Names).Select(step => Words[step])),
        .. Row(Words[PhraseCode.PaymentLine], Payment()),
        .. Row(Words.Say("Accounts"), Accounts(pensions: false)),
        .. Row(Words.Say("Pensions"), Pensions()),
        .. Needed.WithLoans.SelectMany(thing => Row(LoansOn(thing), Loan(thing).Concat(LoanDetails(thing)))),
        .. Row(Words.Say("Other debts"), SharedDebts().Concat(OwnDebts())),
        .. Row(Words.Say("Lenders"), Lenders()),
        .. Row(Words.Say("Sale"), Needed.SoldNow.Count > 0 ? Sale() : []),
        .. Needed.SoldLater.SelectMany(thing => Row(Words.Say("Later sale of {0}", Items[thing].Name), LaterSale(thing))),
        .. Row(Words.Say("What nobody wanted"), Unwanted(), SeenTo(UnwantedFates.In(View).ToSeeTo.Count > 0, Terms.UnwantedSeenToBy)),
        .. Row(
            Words.Say("What both set aside"), SetAside(), SeenTo(SetAside() is not null && Terms.SetAside != Disposal.Leave, Terms.SetAsideSeenToBy)),
        .. Items.In(Place.KeptForBoth).SelectMany(id =>
            Row(Words[Place.KeptForBoth], $"{Items[id].Name}: {Items[id].Notes}")),
        .. Items.In(Place.InTurns).SelectMany(id => Row(Items[id].CountedName, Turns(Items[id]))),
        .. Row(Words.Say("Values that were changed"), ChangedValues.In(View, Words)),
        .. Row(Words.Say("Where values came from"), Items.Select(SourceOf)),
        .. Row(Words.Say("Disclosure"), Disclosure()),
        .. (Terms.Clauses ?? []).Select(clause => (Words.Say("In the parties' own words"), clause)),
        .. NotSettled(MostNamed),
    ];

    private IEnumerable<string?> Things()
    {
        yield return Balance.Bundles == ByParty.Nothing
            ? null
            : Words.Say("Each party receives the things that are listed under their name below.");
        var byBids = Balance.Parts.SelectMany(part => part.Prices ?? [])
            .Select(price => price with { Amount = price.Amount + Items.OwedOn(price.Item) });
        var agreed = View.Facts.AtAnAgreedPrice.Select(id => new ItemAmount(id, Items[id].Price!.Value));
        foreach (var (thing, price) in byBids.Concat(agreed))
        {
            var keeper = View.NameOf(Balance.Bundles.HolderOf(thing)!.Value);
            yield return Words.Say("{0} keeps {1}, at a price of {2}.", keeper, Items[thing].Name, Money(price));
        }

        foreach (var sentence in Titles())
        {
            yield return sentence;
        }

        yield return Needed.Titled.Count > 0 ? Words.Say("Both sign whatever a transfer of title or of shares needs.") : null;
        yield return HandOver();
    }

    private IEnumerable<string> Accounts(bool pensions) => Balance.Money
        .Where(share => Items[share.Item] is { Holder: not null, Value: > 0 } line && line.Pension == pensions)
        .Where(share => pensions ? !Balance.Transfers.Exists(transfer => transfer.Item == share.Item) : !AccountsTable.IsNeeded(Balance))
        .Select(Held)
        .Concat(Moves(pensions));

    private string Held(MoneyShare share) => Items[share.Item] is var line && share.Amounts[line.Holder!.Value.Other()] == 0
        ? Words.Say("{0} keeps all of {1} ({2}).", View.NameOf(line.Holder.Value), line.Name, Money(line.Value!.Value))
        : Division(share);

    private IEnumerable<string?> Pensions()
    {
        var pensions = Balance.Money.FindAll(share => Items[share.Item].Pension);
        var isAnyMoved = Balance.Transfers.Exists(transfer => Items[transfer.Item].Pension);
        var isAnyDivided = isAnyMoved || pensions.Exists(share => share.Amounts.All(amount => amount > 0));
        return
        [
            .. Accounts(pensions: true),
            pensions.Count > 0 && !isAnyMoved ? Words.Say("A pension's amounts are before tax.") : null,
            isAnyDivided ? Words.Say("Dividing a pension usually needs an order of its own.") : null,
        ];
    }

    private IEnumerable<string> LoanDetails(int thing)
    {
        var keeper = Balance.Bundles.HolderOf(thing)!.Value;
        var (name, other) = (View.NameOf(keeper), View.NameOf(keeper.Other()));
        if (Terms.RefinanceBy is not null)
        {
            if (Terms.SellIfNotReleased is true)
            {
                yield return Words.Say(
                    "The proceeds then pay the loan, the costs and anything still owed to {1}, and the rest is {0}'s.", name, other);
            }

            yield return Terms.BothPayMeanwhile is true
                ? Words.Say("Until that date, both make the repayments, by the shares.")
                : Words.Say("Until the release or a sale, {0} makes the repayments.", name);
            yield return Words.Say("{0} repays {1} anything else that the lender makes {1} pay.", name, other);
        }
    }

    private IEnumerable<string> OwnDebts() =>
        from party in Parties.Both
        from line in Items.In(party == Party.First ? Place.BelongsToFirst : Place.BelongsToSecond).SelectMany(Items.Lot)
        where line.Value < 0
        select Words.Say("{0} alone pays {1}.", View.NameOf(party), line.Name);

    private string? Lenders() => Items.Any(item => item.Value < 0)
        ? Words.Say("A lender is not bound by this document. Whoever signed for a loan or a debt stays liable to the lender until the lender releases them.")
        : null;

    private IEnumerable<string?> Sale() =>
    [
        Offer(),
        Terms.UsedUntilSaleBy is { } user ? Words.Say("Until the sale, {0} may live in it or use it.", View.NameOf(user)) : null,
        Upkeep(Needed.SoldNow, isAgreed: Terms.OfferBy is not null),
        .. Proceeds(Needed.SoldNow),
    ];

    private IEnumerable<string?> LaterSale(int thing) =>
    [
        Deferral(thing),
        Words.Say("Until the sale, both go on owning it, by the shares."),
        Upkeep(Bundle.Of(thing), isAgreed: Terms.PayOutDays is not null),
        Items.OwedOn(thing) > 0
            ? Words.Say("If {0} is liable for {1}, that stays so until the sale.", View.NameOf(Items[thing].Deferred!.UsedBy.Other()), LoansOn(thing))
            : null,
        .. Proceeds(Bundle.Of(thing)),
        Words.Say("The price on that day counts, and not the value that is listed today."),
    ];

    private string? Upkeep(Bundle things, bool isAgreed) =>
        isAgreed || Terms.PaidUntilSaleBy is not null ? SaleSentences.Upkeep(things, Terms, View, Words) : null;

    private IEnumerable<string?> Proceeds(Bundle things) =>
    [
        things.SelectMany(Items.LoansOn).Select(loan => loan.Name).ToList() is { Count: > 0 } loans
            ? Words.Say("The proceeds first pay {0}, and the costs of the sale.", Words.Join(loans))
            : Words.Say("The proceeds first pay the costs of the sale."),
        Words.Say("What is left, or still owed, is divided by the shares: {0}.", Claims.Told(View.Claims, View.Names)),
        SaleSentences.PayOut(Terms, Words),
    ];

    private IEnumerable<string?> Turns(Item line) =>
        [Words[Places.Turns(line, View)], Terms.HandOverBy is { } date ? Words.Say("That is done by {0}.", date) : null];

    private string? SeenTo(bool isNeeded, Party? by) => (by, Terms.HandOverBy) switch
    {
        _ when !isNeeded => null,
        ({ } party, { } date) => Words.Say("{0} sees to that by {1}.", View.NameOf(party), date),
        ({ } party, null) => Words.Say("{0} sees to that.", View.NameOf(party)),
        (null, { } date) => Words.Say("Both see to that by {0}.", date),
        _ => Words.Say("Both see to that."),
    };

    private string? SourceOf(Item line) => (line.ValueSource, line.ValuedOn) switch
    {
        ({ } source, { } day) => Words.Say("{0}: {1}, on {2}.", line.Name, source, day),
        ({ } source, null) => $"{line.Name}: {source.TrimEnd('.')}.",
        (null, { } day) => Words.Say("{0}: valued on {1}.", line.Name, day),
        _ => null,
    };

    private IEnumerable<string?> Disclosure() =>
    [
        Terms.AllListed is not true ? null
            : View.History.Follows?.SignedOn is null
                ? Words.Say("Each party has listed all the property and debts that they know of.")
                : Words.Say("Here or in the earlier case, each party has listed all the property and debts that they know of."),
        Terms.ShareLaterFinds switch
        {
            true => Words.Say("Anything found later is divided by the shares."),
            false => Words.Say("Anything found later stays with whoever has it."),
            _ => null,
        },
    ];
}
