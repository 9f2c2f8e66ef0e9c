namespace NegotiationApp.Documents.Agreements;

/// <summary>The sentences that the first page and the numbered terms share, so that the two cannot disagree.</summary>
internal abstract class TermSentences(SessionView view, Words words)
{
    protected SessionView View => view;

    protected Words Words => words;

    protected Balance Balance => view.SoFar!;

    protected ItemList Items => view.Items;

    protected AgreementTerms Terms { get; } = view.Terms ?? new();

    protected TermsNeeded Needed { get; } = TermsNeeded.In(view);

    /// <summary>A row, unless it has nothing to say.</summary>
    protected static IEnumerable<(string Label, string Text)> Row(
        string label, params IEnumerable<string?> sentences) =>
        string.Join(' ', sentences.OfType<string>()) is { Length: > 0 } text ? [(label, text)] : [];

    protected string Money(decimal amount) => words.Money(amount, Balance.Estate.Currency);

    /// <summary>The dearest first, so that a house is never among "12 more items".</summary>
    protected string Largest(Bundle things, int most) => words.Names(
        [.. things.OrderByDescending(id => Math.Max(Math.Abs(Items[id].Total ?? 0), Items.OwedOn(id)))], Items, most);

    protected string? HandOver() => Terms.HandOverBy is not { } date || Needed.HandedOver == ByParty.Nothing ? null
        : Needed.Titled.Count > 0 ? words.Say("The other things are handed over by {0}.", date)
        : words.Say("The things are handed over by {0}.", date);

    protected IEnumerable<string> Titles() =>
        from id in Needed.Titled
        let keeper = view.NameOf(Balance.Bundles.HolderOf(id)!.Value)
        select (Terms.TitleBy ?? Terms.HandOverBy) is { } date
            ? words.Say("The title to {0} is transferred to {1} by {2}.", Items[id].Name, keeper, date)
            : words.Say("The title to {0} is transferred to {1}. No date has been agreed.", Items[id].Name, keeper);

    protected string? Payment() =>
        Balance.Payment is null ? null : string.Join(' ', new PaymentSentences(view, words).All());

    /// <summary>What has to happen to each account, or to each pension, and by when.</summary>
    protected IEnumerable<string> Moves(bool pensions)
    {
        var lines = Balance.Money.Where(share => Items[share.Item].Pension == pensions).ToList();
        List<string> moves =
        [
            .. !pensions && AccountsTable.IsNeeded(Balance)
                ? [words.Say("The accounts are divided as the table “Accounts” shows.")]
                : lines.Where(share => Items[share.Item] is { Holder: null, Value: > 0 }).Select(Division),
            .. Balance.Transfers.Where(transfer => Items[transfer.Item] is { Value: > 0 } line && line.Pension == pensions)
                .Select(transfer => words[Guarantee.Of(transfer, view)]),
        ];
        return moves.Count == 0 || !Needed.Transfers || Terms.TransferBy is not { } date ? moves
            : moves.Append(
                pensions ? words.Say("That is applied for by {0}.", date) : words.Say("That is done by {0}.", date));
    }

    protected string Division(MoneyShare share)
    {
        var (name, amounts) = (Items[share.Item].Name, share.Amounts.Map(amount => Money(Math.Abs(amount))));
        var (first, second) = (view.NameOf(Party.First), view.NameOf(Party.Second));
        return share.Amounts.Sum() < 0
            ? words.Say("Of {0}, {1} pays {2} and {3} pays {4}.", name, first, amounts.First, second, amounts.Second)
            : words.Say("Of {0}, {1} has {2} and {3} has {4}.", name, first, amounts.First, second, amounts.Second);
    }

    protected IEnumerable<string> SharedDebts()
    {
        var towards = Balance.Transfers.Where(transfer => Items[transfer.Item].Value < 0).ToList();
        List<string> sentences =
        [
            .. Balance.Money.Where(share => share.Amounts.Sum() < 0).Select(Division),
            .. towards.Select(transfer => words[Guarantee.Of(transfer, view)]),
        ];
        return sentences.Count > 0 && (Terms.DebtsBy ?? (towards.Count > 0 ? Terms.TransferBy : null)) is { } date
            ? sentences.Append(words.Say("That is paid by {0}.", date))
            : sentences;
    }

    protected IEnumerable<string> Loan(int thing)
    {
        var keeper = Balance.Bundles.HolderOf(thing)!.Value;
        var (name, other, loans) = (view.NameOf(keeper), view.NameOf(keeper.Other()), LoansOn(thing));
        yield return words.Say("{0} takes over {2}, which is owed on {1}.", name, Items[thing].Name, loans);
        if (Terms.RefinanceBy is { } date)
        {
            yield return words.Say(
                "If {2} is liable for it, {1} obtains the lender's release of {2} by {0}.", date, name, other);
            if (Terms.SellIfNotReleased is true)
            {
                yield return words.Say("Failing that, {0} is sold.", Items[thing].Name);
            }
        }
    }

    protected string LoansOn(int thing) => words.Join([.. Items.LoansOn(thing).Select(loan => loan.Name)]);

    /// <summary>By their own names, since their loans have sentences of their own.</summary>
    protected string Plainly(Bundle things) =>
        words.Join([.. Items.ByName(things.OrderByDescending(id => Items[id].Total)).Select(kind => kind.Line.CountedName)]);

    protected string? Offer() => Needed.SoldNow.Count == 0 ? null
        : Terms.OfferBy is { } date ? words.Say("To be offered for sale by {1}: {0}.", Plainly(Needed.SoldNow), date)
        : words.Say("To be sold: {0}. No date has been agreed.", Plainly(Needed.SoldNow));

    protected string Deferral(int thing)
    {
        var (name, wait) = (Items[thing].Name, Items[thing].Deferred!);
        var stay = words.Say("{0} may live in or use {1} until {2}.", view.NameOf(wait.UsedBy), name, wait.Until);
        var sooner = wait.OrWhen is null ? null : words.Say("That ends sooner if this happens: “{0}”.", wait.OrWhen.TrimEnd('.'));
        var loans = Items.LoansOn(thing).Select(loan => loan.Name).ToList();
        var sale = loans.Count > 0
            ? words.Say("It is then offered for sale without delay. The sale pays off {0}.", words.Join(loans))
            : words.Say("It is then offered for sale without delay.");
        return words[new Sentences(stay, sooner, sale)];
    }

    protected string? Unwanted() => Needed.Unwanted.Count is > 0 and var count ? Terms.Unwanted switch
    {
        _ when UnwantedFates.In(view) is { AreAllTheSame: false } fates =>
            words[new Sentences([.. fates.Told(Items, view.Names)])],
        Disposal.Sell => words.Say(
            "What nobody wanted ({0:# item|# items}) is sold, and the proceeds are divided by the shares.", count),
        Disposal.GiveAway => words.Say("What nobody wanted ({0:# item|# items}) is given away.", count),
        Disposal.Leave => words.Say(
            "What nobody wanted ({0:# item|# items}) is left where it is, and neither party claims it.", count),
        _ => null,
    } : null;

    /// <summary>Both wanted these things, so each is named.</summary>
    protected string? SetAside() => Needed.SetAside is { Count: > 0 } things && Largest(things, things.Count) is var all
        ? Terms.SetAside switch
        {
            Disposal.Sell => words.Say("To be sold, with the proceeds divided by the shares: {0}.", all),
            Disposal.GiveAway => words.Say("To be given away: {0}.", all),
            Disposal.Leave => words.Say("To be left in place, with no claim by either party: {0}.", all),
            _ => null,
        }
        : null;

    protected IEnumerable<(string Label, string Text)> NotSettled(int most) => Row(
        words.Say("NOT SETTLED"),
        Needed.Unsettled(Terms) is { Count: > 0 } lines
            ? words.Say("This document does not settle who gets or pays for {0}.", Largest(lines, most))
            : null);
}
