using NegotiationApp.Documents.Agreements;

namespace NegotiationApp.Web.Terms;

/// <param name="Place">Where it is changed.</param>
internal sealed record TermRow(string Title, string? Detail = null, string Place = Where.Terms);

/// <summary>Who does what, and by when. Every term has a row, so that nobody agrees to one that they have not seen.</summary>
internal sealed class TermRows(SessionView view, Words words)
{
    private readonly AgreementTerms terms = view.Terms ?? new();
    private readonly TermsNeeded needed = TermsNeeded.In(view);

    private Balance Balance => needed.Balance;

    /// <summary>What the split itself gives, which no term changes.</summary>
    public IEnumerable<TermRow> OfTheSplit(Party you)
    {
        if (needed.HandedOver[you] is { Count: > 0 } things)
        {
            var named = words.Names([.. ListedWorth.DearestFirst(things, view)], view.Items, 2);
            yield return new(words.Say("You get {0}", named), null, Where.Change);
        }

        foreach (var line in Balance.Money.Select(share => view.Items[share.Item]).Where(StaysWithItsHolder))
        {
            yield return new(Keeps(line.Holder!.Value, line.Name), Sum(line.Value!.Value), Where.Change);
        }
    }

    public IEnumerable<TermRow> OfTheTerms() =>
    [
        .. needed.Titled.Select(Keeping),
        .. Selling(),
        .. Paying(),
        .. Duties.In(view).Where(duty => !HasItsOwnRow(duty)).GroupBy(duty => (What: words[duty.What], duty.By))
            .Select(same => new TermRow($"{Who([.. same])}: {same.Key.What}", By(same.Key.By))),
        .. Further().OfType<string>().Select(sentence => new TermRow(sentence)),
        .. Closing(),
    ];

    private static bool HasItsOwnRow(Duty duty) => duty.What.Code is PhraseCode.DutyPay or PhraseCode.DutyPayFromSale
        or PhraseCode.DutyHandOver or PhraseCode.DutyTitle or PhraseCode.DutyRelease or PhraseCode.DutyOffer;

    private bool StaysWithItsHolder(Item line) =>
        line is { Holder: not null, Value: > 0 } && !Balance.Transfers.Exists(transfer => transfer.Item == line.Id);

    private string Sum(decimal amount) => words.Money(amount, view.Estate.Currency);

    private string Keeps(Party keeper, string name) =>
        keeper == view.You ? words.Say("You keep {0}", name) : words[PhraseCode.OptionKeeps.With(view.NameOf(keeper), name)];

    private string Who(List<Duty> same) => same switch
    {
        [var one] => one.Who == view.You ? words.Say("You") : view.NameOf(one.Who),
        [{ What.Code: PhraseCode.DutyPayDebt }, ..] => words.Say("Each"),
        _ => words.Say("Both"),
    };

    private string By(DateOnly? date) => date is { } day ? words.Say("By {0}", day) : words.Say("No date has been agreed.");

    private TermRow Keeping(int thing)
    {
        var keeper = Balance.Bundles.HolderOf(thing)!.Value;
        var release = needed.WithLoans.Contains(thing) ? terms.RefinanceBy : null;
        var detail = new Sentences(
            (terms.TitleBy ?? terms.HandOverBy) is { } day ? words.Say("The title passes by {0}.", day) : By(null),
            release is null ? null : words.Say("{0} is off its loan by {1}.", view.NameOf(keeper.Other()), release),
            release is not null && terms.SellIfNotReleased is true ? words.Say("If the lender says no, it is sold.") : null,
            release is not null && terms.BothPayMeanwhile is true ? words.Say("Until that date, both make the repayments, by the shares.") : null);
        return new(Keeps(keeper, view.Items[thing].Name), words[detail]);
    }

    private IEnumerable<TermRow> Paying()
    {
        if (Balance.Payment is { } payment)
        {
            var (from, to, sum) = (view.NameOf(payment.From), view.NameOf(payment.From.Other()), Sum(payment.Amount));
            var title = payment.From == view.You ? words.Say("You pay {0} {1}", to, sum)
                : payment.From.Other() == view.You ? words.Say("{0} pays you {1}", from, sum)
                : words[Guarantee.Payment(payment, view)];
            yield return new(title, string.Join(' ', new PaymentSentences(view, words).When()));
        }
    }

    private IEnumerable<TermRow> Selling()
    {
        string Upkeep(Bundle things) => SaleSentences.Upkeep(things, terms, view, words);
        var payOut = SaleSentences.PayOut(terms, words);
        if (needed.SoldNow.Count > 0)
        {
            var offer = terms.OfferBy is { } day ? words.Say("It is offered for sale by {0}.", day) : By(null);
            var use = terms.UsedUntilSaleBy is { } user ? words.Say("Until the sale, {0} may live in it or use it.", view.NameOf(user)) : null;
            var names = words.Join([.. needed.SoldNow.Select(id => view.Items[id].CountedName)]);
            yield return new(words[PhraseCode.SoldThing.With(names)], words[new Sentences(offer, use, Upkeep(needed.SoldNow), payOut)]);
        }

        foreach (var thing in needed.SoldLater.Select(id => view.Items[id]))
        {
            var wait = thing.Deferred!;
            var stay = words.Say("{0} may live in or use {1} until {2}.", view.NameOf(wait.UsedBy), thing.Name, wait.Until);
            var sooner = wait.OrWhen is null ? null : words.Say("That ends sooner if this happens: “{0}”.", wait.OrWhen.TrimEnd('.'));
            var upkeep = Upkeep(Bundle.Of(thing.Id));
            yield return new(words[PhraseCode.ThingSoldLater.With(thing.Name)], words[new Sentences(stay, sooner, upkeep, payOut)]);
        }
    }

    private IEnumerable<string?> Further()
    {
        string? Left(Disposal? disposal, Bundle things) => disposal == Disposal.Leave && things.Count > 0
            ? words.Say("To be left in place, with no claim by either party: {0}.", words.Names(things, view.Items))
            : null;
        var fates = UnwantedFates.In(view);
        return
        [
            fates.AreAllTheSame ? Left(terms.Unwanted, needed.Unwanted) : null,
            .. fates.AreAllTheSame ? [] : fates.Told(view.Items, view.Names).Select(fate => words[fate]),
            Left(terms.SetAside, needed.SetAside),
            terms.AllListed is true ? words.Say("Each party has listed all the property and debts that they know of.") : null,
            terms.ShareLaterFinds switch
            {
                true => words.Say("Anything found later is shared"),
                false => words.Say("Anything found later stays with whoever has it."),
                null => null,
            },
            .. terms.Clauses ?? [],
        ];
    }

    private IEnumerable<TermRow> Closing()
    {
        if (needed.HandedOver != ByParty.Nothing)
        {
            yield return new(words.Say("Things are handed over"), By(terms.HandOverBy));
        }

        if (terms.FullNames is { } names)
        {
            var isMemorandum = terms.Document == DocumentKind.Memorandum;
            yield return new(words.Join(names), isMemorandum ? words.Say("A memorandum, for our lawyers") : words.Say("An agreement"));
        }
    }
}
