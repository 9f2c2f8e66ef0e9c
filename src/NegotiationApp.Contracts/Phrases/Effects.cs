namespace NegotiationApp.Contracts.Phrases;

/// <summary>One sum, as it is and as it would be.</summary>
internal sealed record ChangingSum(Phrase Label, decimal Now, decimal Then);

/// <summary>A comparison in words. Nothing here knows which kind of suggestion it is about.</summary>
internal sealed class Effects(NowAndThen change, ByParty<string> names)
{
    private const int MostNamed = 12;

    private Balance Now => change.Now;

    private Balance Then => change.Then;

    private Bundle Sales => (Then.Sold - Now.Sold) | change.Rescheduled;

    /// <summary>Where things would go. It says so if none would, and no sum would change.</summary>
    public IReadOnlyList<Phrase> Moves()
    {
        Phrase?[] possible =
        [
            .. Parties.Both.Select(party => change.Gained[party] is { Count: > 0 } gained
                ? PhraseCode.WouldGet.With(names[party], new Names(gained, Then.Estate.Items, gained.Count))
                : null),
            About(change.ToDivide, PhraseCode.WouldBeDivided),
            About(Bundle.Of(Sales.Where(id => Then.Estate.Items[id].Deferred is null)), PhraseCode.WouldBeSold),
            .. Sales.Select(id => Then.Estate.Items[id] is { Deferred: { } wait } thing
                ? PhraseCode.WouldBeSoldLater.With(thing.Name, names[wait.UsedBy], wait.Until)
                : null),
            Now.Estate.HasTheShares(Then.Estate.Claims)
                ? null
                : PhraseCode.WouldBeShared.With(Claims.Told(Then.Estate.Claims, names)),
            About(Then.Unsettled - Now.Unsettled, PhraseCode.WouldBeUnsettled),
            About(Then.GivenAway - Now.GivenAway, PhraseCode.WouldBeGivenAway),
        ];
        var moves = possible.OfType<Phrase>().ToList();
        var anyLeaves = !Now.Bundles.Together().IsSubsetOf(Then.Bundles.Together());

        // What is still to be divided may yet lead to a payment.
        return change.ChangesSums || change.ToDivide.Count > 0 ? moves
            : moves.Count > 0 || anyLeaves ? [.. moves, PhraseCode.NoSumWouldChange.With()]
            : [PhraseCode.NothingWouldMove.With()];
    }

    /// <summary>Each sum that would change and, if any would, the payment and both parties' totals.</summary>
    public IEnumerable<ChangingSum> Sums()
    {
        if (!change.ChangesSums)
        {
            return [];
        }

        var paid = Between(PhraseCode.RowPays, Now.Payment, Then.Payment);
        var isAllPaid = (Now.Owed?.OrNull(), Then.Owed?.OrNull()) == (Now.Payment?.OrNull(), Then.Payment?.OrNull());
        var owed = isAllPaid ? [] : Between(PhraseCode.RowOwesInAll, Now.Owed, Then.Owed);
        return [.. owed, .. Accounts(), .. Transfers(), .. paid, .. Instalments(), .. Nets()];
    }

    /// <summary>What would stand though one might expect it to change, and what would lapse.</summary>
    public IEnumerable<Phrase> Notes()
    {
        var priced = change.RevaluedInVain & Then.Facts.Deals.AtAPrice;
        Phrase?[] possible =
        [
            About(priced, PhraseCode.PriceStands),
            About(change.RevaluedInVain & Then.Facts.AtAnAgreedPrice, PhraseCode.AgreedPriceStands),
            About(change.RevaluedInVain - Then.Facts.AtAPrice, PhraseCode.ValueSetsNoSum),
            About(change.MovedUnderOneSum, PhraseCode.OneSumStands),
            About(change.Unpriced, PhraseCode.WouldLosePrice),
            If(change.AsksAgain, PhraseCode.WouldAskAgain),
            If(change.BidsLapse, PhraseCode.BidsWouldLapse),
            If(change.ProposalLapses, PhraseCode.ProposalWouldLapse),
            If(Lapses(terms => (terms.PayBy, terms.Instalments, terms.PayFromSale, terms.FirstSum)), PhraseCode.PayTermsWouldLapse),
            If(
                Lapses(terms => (terms.RefinanceBy, terms.SellIfNotReleased, terms.BothPayMeanwhile)),
                PhraseCode.LoanTermsWouldLapse),
            If(Lapses(terms => (terms.OfferBy, terms.UsedUntilSaleBy, terms.PaidUntilSaleBy)), PhraseCode.SaleTermsWouldLapse),
            If(Lapses(terms => (terms.Unwanted, terms.SetAside)), PhraseCode.DisposalWouldLapse),
            .. change.LapsingSignatures.Select(party => PhraseCode.SignatureWouldLapse.With(names[party])),
            If(change.LosesFairName, PhraseCode.WouldLoseFairName),
        ];
        return possible.OfType<Phrase>();
    }

    private static Phrase? If(bool holds, PhraseCode told) => holds ? told.With() : null;

    private Phrase? About(Bundle things, PhraseCode told) =>
        things.Count > 0 ? told.With(new Names(things, Then.Estate.Items, MostNamed)) : null;

    private bool Lapses<T>(Func<AgreementTerms, T> term) =>
        change.LapsingTerms is var (now, then) && !Equals(term(now), term(then));

    private IEnumerable<ChangingSum> Between(PhraseCode label, Payment? now, Payment? then) =>
        from payer in Parties.Both
        let sum = new ChangingSum(
            label.With(names[payer], names[payer.Other()]),
            now?.From == payer ? now.Amount : 0,
            then?.From == payer ? then.Amount : 0)
        where sum is not { Now: 0, Then: 0 }
        select sum;

    private IEnumerable<ChangingSum> Accounts()
    {
        static decimal PartOf(Balance balance, int line, Party party) =>
            balance.Money.Find(share => share.Item == line)?.Amounts[party] ?? 0;

        return
            from line in Now.Money.Concat(Then.Money).Select(share => share.Item).Distinct()
            from party in Parties.Both
            let label = PhraseCode.RowPartOf.With(names[party], Then.Estate.Items[line].Name)
            let sum = new ChangingSum(label, PartOf(Now, line, party), PartOf(Then, line, party))
            where sum.Now != sum.Then
            select sum;
    }

    // Only where a line's holder changes, or a pension would have to be divided that need not be now. Otherwise the
    // parties' parts of it say the same.
    private IEnumerable<ChangingSum> Transfers()
    {
        static decimal Moved(Balance balance, int line, Party from) =>
            balance.Transfers.Find(each => each.Item == line && each.From == from)?.Amount ?? 0;
        return
            from transfer in Now.Transfers.Concat(Then.Transfers).DistinctBy(each => (each.Item, each.From))
            let line = Then.Estate.Items[transfer.Item]
            let sum = new ChangingSum(
                PhraseCode.RowMoves.With(line.Name, names[transfer.From], names[transfer.From.Other()]),
                Moved(Now, line.Id, transfer.From),
                Moved(Then, line.Id, transfer.From))
            where sum.Now != sum.Then
            where Now.Estate.Items.Find(line.Id)?.Holder != line.Holder || (line.Pension && sum.Now == 0)
            select sum;
    }

    private IEnumerable<ChangingSum> Instalments()
    {
        static decimal Each(IReadOnlyList<Instalment> schedule) => schedule is [.., var usual, _] ? usual.Amount : 0;
        var (now, then) = change.Instalments;
        return Each(now) == Each(then) ? [] : [new(PhraseCode.RowInstalment.With(), Each(now), Each(then))];
    }

    // Not where a missing value would make a total mislead.
    private IEnumerable<ChangingSum> Nets() =>
        BalanceSheet.Of(Then) is { Net: not null } && BalanceSheet.Of(Now) is null or { Net: not null }
            ? Parties.Both.Select(party => new ChangingSum(
                PhraseCode.RowNet.With(names[party]), Now.Positions[party].Net, Then.Positions[party].Net))
            : [];
}
