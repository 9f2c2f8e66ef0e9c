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

    protected string? HandOver() => Terms.HandOverBy is { } date && Balance.Bundles != ByParty.Nothing
        ? words.Say("The things are handed over by {0}.", date)
        : null;

    protected string? Payment()
    {
        if (Balance.Payment is not { } payment)
        {
            return null;
        }

        var (from, to, sum) = (view.NameOf(payment.From), view.NameOf(payment.From.Other()), Money(payment.Amount));
        if (view.Instalments is not [var first, .., var last] schedule)
        {
            return Terms.PayBy is { } date
                ? words.Say("{0} pays {1} {2} by {3}.", from, to, sum, date)
                : words.Say("{0} pays {1} {2}. No date has been agreed.", from, to, sum);
        }

        var plan = words.Say(
            "{0} pays {1} {2} in {3} monthly instalments, from {4} to {5}.",
            from, to, sum, schedule.Count, first.Due, last.Due);
        var interest = Terms.Instalments!.Interest is > 0 and var rate
            ? words.Say(
                "From the first instalment, what is still owed bears interest of {0:0.####}% a year, so that {1} is paid in all.",
                rate,
                Money(schedule.Sum(instalment => instalment.Amount)))
            : words.Say("There is no interest.");
        return $"{plan} {interest}";
    }

    /// <summary>What has to happen to each account, or to each pension, and by when.</summary>
    protected IEnumerable<string> Moves(bool pensions)
    {
        var lines = Balance.Money.Where(share => Items[share.Item].Pension == pensions).ToList();
        List<string> moves =
        [
            .. lines.Where(share => Items[share.Item] is { Holder: null, Value: > 0 }).Select(Division),
            .. Balance.Transfers.Where(transfer => Items[transfer.Item].Pension == pensions)
                .Select(transfer => words[Guarantee.Of(transfer, view)]),
        ];
        return moves.Count == 0 || Terms.TransferBy is not { } date ? moves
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

    protected IEnumerable<string> SharedDebts() =>
        Balance.Money.Where(share => share.Amounts.Sum() < 0).Select(Division);

    protected IEnumerable<string> Loan(int thing)
    {
        var keeper = Balance.Bundles.HolderOf(thing)!.Value;
        var (name, other, loans) = (view.NameOf(keeper), view.NameOf(keeper.Other()), LoansOn(thing));
        yield return words.Say("{0} takes {1} and pays {2}.", name, Items[thing].Name, loans);
        if (Terms.RefinanceBy is { } date)
        {
            yield return words.Say(
                "By {0}, {1} has {2} released from {3}, if {2} is liable for it.", date, name, other, loans);
            if (Terms.SellIfNotReleased is true)
            {
                yield return words.Say("Failing that, {0} is sold.", Items[thing].Name);
            }
        }
    }

    protected string LoansOn(int thing) => words.Join([.. Items.LoansOn(thing).Select(loan => loan.Name)]);

    protected string? Offer() => Terms.OfferBy is { } date ? words.Say("It is offered for sale by {0}.", date) : null;

    protected string? Unwanted() => Needed.Unwanted.Count is > 0 and var count ? Terms.Unwanted switch
    {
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
