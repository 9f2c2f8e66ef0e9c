namespace NegotiationApp.Documents.Agreements;

/// <summary>The numbered terms. Only those that apply are there, and every loan is in exactly one of them.</summary>
internal sealed class Clauses(SessionView view, Words words) : TermSentences(view, words)
{
    private const int MostNamed = 12;

    public IEnumerable<(string Label, string Text)> All() =>
    [
        .. Row(Words[PhraseCode.Things], Things()),
        .. Row(Words.Say("Credits"), Credits()),
        .. Row(Words.Say("What is owed, and why"), Reasons.For(Balance, View.Names).Select(step => Words[step])),
        .. Row(Words[PhraseCode.PaymentLine], Payment()),
        .. Row(Words.Say("Accounts"), Accounts(pensions: false)),
        .. Row(Words.Say("Pensions"), Pensions()),
        .. Needed.WithLoans.SelectMany(thing => Row(LoansOn(thing), Loan(thing).Concat(LoanDetails(thing)))),
        .. Row(Words.Say("Other debts"), SharedDebts().Concat(OwnDebts())),
        .. Row(Words.Say("Lenders"), Lenders()),
        .. Row(Words[Place.Sell], Needed.Sale ? Sale() : []),
        .. Row(Words.Say("What nobody wanted"), Unwanted(), SeenTo(Unwanted(), Terms.Unwanted, Terms.UnwantedSeenToBy)),
        .. Row(
            Words.Say("What both set aside"), SetAside(), SeenTo(SetAside(), Terms.SetAside, Terms.SetAsideSeenToBy)),
        .. Items.In(Place.KeptForBoth).SelectMany(id =>
            Row(Words[Place.KeptForBoth], $"{Items[id].Name}: {Items[id].Notes}")),
        .. Row(Words.Say("Values that were changed"), ChangedValues.In(View, Words)),
        .. Row(Words.Say("Disclosure"), Disclosure()),
        .. (Terms.Clauses ?? []).Select(clause => (Words.Say("In the parties' own words"), clause)),
        .. NotSettled(MostNamed),
    ];

    private IEnumerable<string?> Things()
    {
        yield return Balance.Bundles == ByParty.Nothing
            ? null
            : Words.Say("Each party receives the things that are listed under their name below.");
        foreach (var price in Balance.Parts.SelectMany(part => part.Prices ?? []))
        {
            var keeper = View.NameOf(Balance.Bundles.HolderOf(price.Item)!.Value);
            var whole = Money(price.Amount + Items.OwedOn(price.Item));
            yield return Words.Say("{0} keeps {1}, at a price of {2}.", keeper, Items[price.Item].Name, whole);
        }

        yield return HandOver();
    }

    private IEnumerable<string> Credits() =>
        from party in Parties.Both
        from credit in Items.Credits[party].Select(id => Items[id])
        select Words.Say(
            "{0} brought in {1} ({2}). What is owed allows for that.",
            View.NameOf(party),
            Money(credit.Value!.Value),
            credit.Name);

    private IEnumerable<string> Accounts(bool pensions) => Balance.Money
        .Where(share => Items[share.Item] is { Holder: not null, Value: > 0 } line && line.Pension == pensions)
        .Select(Division)
        .Concat(Moves(pensions));

    private IEnumerable<string> Pensions() => Items.SharedMoney.Any(line => line.Pension)
        ? Accounts(pensions: true).Append(
            Words.Say("A pension's amounts are before tax. Dividing one usually needs an order of its own."))
        : [];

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
                : Words.Say("Until then, {0} makes the repayments.", name);
            yield return Words.Say("Beyond that, {0} repays {1} anything that the lender makes {1} pay.", name, other);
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
        Words.Say(
            "{0}. The proceeds first pay any loan on it and the costs of the sale. What is left, or still owed, is divided by the shares.",
            Largest(Balance.Sold, Balance.Sold.Count)),
        Offer(),
        Terms.UsedUntilSaleBy is { } user
            ? Words.Say("Until the sale, {0} may live in it or use it.", View.NameOf(user))
            : null,
        Terms.PaidUntilSaleBy is { } payer ? Words.Say("Until the sale, {0} pays its loans and running costs.", View.NameOf(payer))
            : Terms.OfferBy is not null ? Words.Say(
                "Until the sale, both pay its loans and running costs, by the shares.")
            : null,
    ];

    private string? SeenTo(string? term, Disposal? disposal, Party? by) =>
        term is null || disposal == Disposal.Leave ? null
        : by is { } party ? Words.Say("{0} sees to that.", View.NameOf(party))
        : Words.Say("Both see to that.");

    private IEnumerable<string?> Disclosure() =>
    [
        Terms.AllListed is not true ? null
            : View.Follows?.SignedOn is null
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
