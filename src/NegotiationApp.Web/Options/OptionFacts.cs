namespace NegotiationApp.Web.Options;

/// <summary>What one option comes to, as a card shows it.</summary>
internal sealed class OptionFacts(Option option, Balance sums, SessionView view, Words words)
{
    public Option Option => option;

    public Balance Sums => sums;

    public string Title => (IsADraft ? option.Things![0] : null) switch
    {
        { AwardedTo: { } keeper } when keeper == view.You => words.Say("You keep it"),
        { AwardedTo: { } keeper } => words.Say("{0} keeps it", view.NameOf(keeper)),
        { Place: Place.Sell, Deferred: null } => words.Say("Sell it now"),
        _ => words[option.Called(view.Items, view.Names)],
    };

    public Sign Sign => option.Things switch
    {
        [{ AwardedTo: not null }, ..] => Sign.HomeAccount,
        [{ Deferred: not null }, ..] => Sign.HomeClockOutline,
        [{ Place: Place.Sell }, ..] => Sign.HomeExportOutline,
        _ => Sign.CashMultiple,
    };

    /// <summary>What the payer has to find in their own pocket.</summary>
    public Payment? ToRaise => IsPaidFromSale ? sums.BeyondTheSales : sums.Payment;

    private Payment? PensionGivenUp =>
        sums.Estate.Sharing(sums.Positions.Map(position => position.Pensions)) is var gap
        && gap.Amount > sums.Estate.Currency.SmallestUnit * sums.Money.Count
            ? gap.Reversed()
            : null;

    private bool IsPaidFromSale => option.PaidFrom == PaidFrom.Sale;

    private bool IsADraft => option is { Name: null, Things: [_], PaidFrom: not PaidFrom.Pension };

    /// <summary>All that it names, so that a name which someone gave it can hide nothing.</summary>
    public IEnumerable<string> Details()
    {
        foreach (var thing in option.Things ?? [])
        {
            var line = sums.Estate.Items[thing.Item];
            yield return Detail(thing, line);
            if (thing.Price is { } price && line.Total is { } listed && price != listed)
            {
                yield return words.Say("Below, it counts at the listed {0}.", Sum(listed));
            }
        }

        if (option.Things?.Exists(thing => thing.Deferred is not null) is true)
        {
            yield return words.Say("Today's figure is only a guide.");
        }

        if (!view.Estate.HasTheShares(sums.Estate.Claims))
        {
            yield return words.Say("Shares: {0}.", Claims.Told(sums.Estate.Claims, view.Names));
        }

        if (PensionGivenUp is { } given)
        {
            yield return words.Say("{0} gets {1} less pension than their share.", view.NameOf(given.From), Sum(given.Amount));
        }

        var kept = sums.Money.Where(share => sums.Estate.Items[share.Item] is { Pension: true, Holder: { } holder } && share.Amounts[holder.Other()] == 0);
        if (kept.Any() && kept.Count() == sums.Money.Count(share => sums.Estate.Items[share.Item].Pension))
        {
            yield return words.Say("No pension is divided.");
        }

        if (sums.Facts.Deals.SidePayment is { } side)
        {
            yield return words.Say("{0} gives {1} a further {2}.", view.NameOf(side.From), view.NameOf(side.From.Other()), Sum(side.Amount));
        }
    }

    /// <summary>What it asks of whom. The first is about money, and is good news if nobody has to raise any.</summary>
    public IEnumerable<(string Text, bool IsEasy)> Burdens()
    {
        yield return ToRaise switch
        {
            null => (words.Say("Nobody has to raise money"), true),
            var due when option.PayBy is { } day => (words.Say("{0} has to raise {1} by {2}", view.NameOf(due.From), Sum(due.Amount), day), false),
            var due when due.From == view.You => (words.Say("You have to raise {0}", Sum(due.Amount)), false),
            var due => (words.Say("{0} has to raise {1}", view.NameOf(due.From), Sum(due.Amount)), false),
        };
        if (PensionGivenUp is not null)
        {
            yield return (words.Say("A pension is taxed later: take advice"), false);
        }

        if (IsPaidFromSale && sums.Payment is { } payment)
        {
            yield return (words.Say("{0} pays {1} once it is sold", view.NameOf(payment.From), Sum(payment.Amount)), true);
        }

        foreach (var thing in sums.Sold.Select(id => sums.Estate.Items[id]).Where(thing => thing.Deferred is not null))
        {
            var waiting = view.NameOf(thing.Deferred!.UsedBy.Other());
            yield return (sums.Estate.Items.OwedOn(thing.Id) > 0
                ? words.Say("{0} waits, and usually stays on the mortgage", waiting)
                : words.Say("{0} waits for their money", waiting), false);
        }
    }

    /// <summary>The four forms of a position. One that no option on the screen has is left out.</summary>
    public IEnumerable<(string Label, ByParty<decimal> Amounts)> Rows(IReadOnlyCollection<Balance> all)
    {
        var isLater = sums.Sold.Any(id => sums.Estate.Items[id].Deferred is not null);
        (string Label, Func<NetPosition, decimal> Of)[] forms =
        [
            (words.Say("Things kept"), position => position.Kept),
            (isLater ? words.Say("From a later sale") : words.Say("From a sale"), position => position.FromSales),
            (words.Say("Money, less debts"), position => position.Money),
            (words.Say("Pensions, before tax"), position => position.Pensions),
        ];
        return forms.Where(form => all.Append(sums).SelectMany(each => each.Positions).Any(position => form.Of(position) != 0))
            .Select(form => (form.Label, sums.Positions.Map(form.Of)));
    }

    private string Sum(decimal amount) => Money.Unbroken(words.Money(amount, view.Estate.Currency));

    private string Detail(OptionThing thing, Item line) => (thing, thing.Price ?? line.Total) switch
    {
        ({ AwardedTo: not null }, { } price) when IsADraft => words.Say("{0}, at {1}.", line.Name, Sum(price)),
        ({ AwardedTo: { } keeper }, { } price) => words.Say("{0} keeps {1}, at {2}.", view.NameOf(keeper), line.Name, Sum(price)),
        ({ AwardedTo: { } keeper }, null) => words.Say("{0} keeps {1}, and owes nothing for it.", view.NameOf(keeper), line.Name),
        ({ Deferred: { OrWhen: { } sooner } wait }, _) => words.Say(
            "{0} has {1} until {2}, or until: “{3}”. Then it is sold.", view.NameOf(wait.UsedBy), line.Name, wait.Until, sooner),
        ({ Deferred: { } wait }, _) => words.Say("{0} has {1} until {2}. Then it is sold.", view.NameOf(wait.UsedBy), line.Name, wait.Until),
        ({ Place: Place.Sell }, _) => words.Say("{0} is sold.", line.Name),
        _ => words.Say("{0} is not decided yet.", line.Name),
    };
}
