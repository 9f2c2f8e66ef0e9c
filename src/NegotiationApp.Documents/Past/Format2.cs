using NegotiationApp.Documents.Agreements;

namespace NegotiationApp.Documents.Past;

/// <summary>
/// What a document says that was signed under format 1 or 2. What was signed never changes, so nor does this.
/// </summary>
internal static class Format2
{
    public static AgreementText From(AgreementText later, SessionView view, Words words)
    {
        var (outcome, lists) = (view.Outcome!, new Schedules(view, words));
        var outside = view.Items
            .Where(item => item is { Place: not Place.Divide, PartOf: null })
            .GroupBy(item => item.Place, item => item.Id)
            .OrderBy(place => place.Key)
            .Select(
                place => lists.LineByLine(words[place.Key.With(view.NameOf(Party.First), view.NameOf(Party.Second))], place))
            .Prepend(lists.LineByLine(words.Say("Set aside, to be sold or shared"), view.SetAside - view.Sold))
            .Prepend(lists.LineByLine(words[Place.Sell], view.Sold));
        var sides = Parties.Both.Select(
            party => lists.LineByLine(words.Say("{0} receives", view.NameOf(party)), view.SoFar!.Bundles[party]));
        return later with
        {
            Heading = words.Say("Agreement on the division of property"),
            Preamble = null,
            Summary = [.. Summary(view, outcome, words)],
            Terms = [],
            Sections = [.. sides, .. outside.Where(section => section.Lines.Count > 0)],
            Declaration = null,
            Method = [],
            Disclaimer = words.Say("This document records what two people decided. It is not legal advice. Ask a lawyer whether it binds you, and what else a transfer of property or debt needs."),
        };
    }

    private static IEnumerable<(string, string)> Summary(SessionView view, Outcome outcome, Words words)
    {
        var method = new Method(view, words);
        var settlement = Guarantee.Settlement(view);
        return
        [
            (words.Say("Parties"), words[PhraseCode.And.With(view.NameOf(Party.First), view.NameOf(Party.Second))]),
            method.Shares(),
            .. method.Result(),
            (words[PhraseCode.PaymentLine], settlement is null ? words.Say("None") : words[settlement]),
            .. AboutMoney(view, outcome, words),
            .. method.Record(),
        ];
    }

    private static IEnumerable<(string, string)> AboutMoney(SessionView view, Outcome outcome, Words words)
    {
        string Names(IEnumerable<int> ids) => words.Join([.. ids.Select(id => view.Items[id].Name)]);

        var loans = view.Items
            .Where(item => item is { PartOf: { } head, Value: < 0 } && outcome.Divided().Contains(head))
            .ToList();
        var shortfalls = (outcome.Divided() - view.Parts.Priced).Where(id => view.Items.ValueOf(id) < 0).ToList();
        var apart = view.Items.Where(item => item.Place == Place.Apart).Select(item => item.Id).ToList();
        var sold = view.Sold
            .Concat(view.Items.Where(item => item.Place == Place.Sell).Select(item => item.Id))
            .ToList();

        if (outcome.Money is [_, ..])
        {
            yield return (
                words.Say("Money and debts"),
                words.Say("Each party receives the part of each account, and pays the part of each debt, that the balance sheet shows. Those parts already allow for what comes out of the shared money."));
        }

        if (loans.Count > 0)
        {
            var carried = loans.Select(loan =>
            {
                var holder = Parties.Both.Single(party => outcome.Bundles![party].Contains(loan.PartOf!.Value));
                return words.Say(
                    "{0} takes {1} and pays {2}.", view.NameOf(holder), view.Items[loan.PartOf!.Value].Name, loan.Name);
            });
            var credited = shortfalls.Select(id => words[PhraseCode.ShortfallCredited.With(view.Items[id].Name)]);
            yield return (words.Say("Loans"), string.Join(' ', carried.Concat(credited)));
        }

        if (sold.Count > 0)
        {
            yield return (
                words[Place.Sell],
                words.Say(
                    "{0}. The proceeds, after any loan, are shared by the shares above, and so is any loss.", Names(
                        sold)));
        }

        if (apart.Count > 0)
        {
            yield return (
                words.Say("NOT SETTLED"), words.Say("This agreement does not settle who pays {0}.", Names(apart)));
        }

        if (view.Items.Any(item => item.Value < 0))
        {
            yield return (
                words.Say("Lenders"),
                words.Say("A lender is not bound by this agreement. Whoever signed for a loan or a debt stays liable to the lender until the lender releases them."));
        }
    }
}
