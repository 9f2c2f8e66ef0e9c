namespace NegotiationApp.Documents.Agreements;

/// <summary>
/// The lists at the back of a document: every line that is no shared money, under what happens to it.
/// </summary>
internal sealed class Schedules(SessionView view, Words words)
{
    private readonly ItemList items = view.Items;

    public IEnumerable<AgreementSection> All()
    {
        var (balance, needed) = (view.SoFar!, TermsNeeded.In(view));
        var unsettled = needed.Unsettled(view.Terms);
        var taken = ByParty.Each(UnwantedFates.In(view).TakenBy);
        var untakenLoans = Bundle.Of(unsettled.Where(id => items[id].PartOf is not null));
        AgreementSection Of(object heading, Bundle heads) =>
            this.Of(words[heading], heads, except: heads == unsettled ? Bundle.Empty : untakenLoans);
        AgreementSection In(Place place) => Of(Places.Of(place, view), items.In(place));

        AgreementSection[] others =
        [
            Of(Place.Sell, needed.SoldNow),
            Of(words.Say("To be sold later"), needed.SoldLater),
            .. Parties.Both.Select(party => Of(words.Say("{0} takes, after a second look", view.NameOf(party)), taken[party])),
            Of(words.Say("What nobody wanted"), needed.Unwanted - unsettled - taken.Together()),
            Of(words.Say("What both set aside"), needed.SetAside - unsettled),
            In(Place.KeptForBoth),
            In(Place.InTurns),
            Of(Place.GiveAway, balance.GivenAway),
            In(Place.BelongsToFirst),
            In(Place.BelongsToSecond),
            Of(PhraseCode.NotSettledLine, unsettled),
        ];
        return Sides().Concat(others.Where(section => section.Lines.Count > 0));
    }

    public IEnumerable<AgreementSection> Sides() =>
        Parties.Both.Select(party => Of(words.Say("{0} receives", view.NameOf(party)), view.SoFar!.Bundles[party]));

    public AgreementSection Of(string heading, IEnumerable<int> heads, Bundle? except = null)
    {
        var lines = Lines(heads, except);

        // A loan on a thing of unknown value would make the total a large sum below zero.
        var unvalued = heads.Where(id => items.ValueOf(id) is null).ToList();
        var addsUp = unvalued.TrueForAll(id => items.OwedOn(id) == 0);
        return Section(heading, lines, items.ByName(heads).Count, items.ByName(unvalued).Count, addsUp);
    }

    private AgreementSection Section(string heading, List<AgreementLine> lines, int count, int unvalued, bool addsUp)
    {
        var total = addsUp && lines.Exists(line => line.Value is not null) ? lines.Sum(line => line.Value) : null;
        var label = total is not null && unvalued > 0
            ? words.Say("Total, {0:# item|# items} ({1} without a value)", count, unvalued)
            : words.Say("Total, {0:# item|# items}", count);
        return new(heading, lines, label, total);
    }

    private List<AgreementLine> Lines(IEnumerable<int> heads, Bundle? except) =>
    [
        .. from head in items.ByName(heads)
           from item in items.Lot(head.Id).Skip(1).Prepend(head.Line)
           where except?.Contains(item.Id) is not true
           select new AgreementLine(head.Line.Category, item.PlainName, item.Quantity, item.Total, RemarkOn(item)),
    ];

    private string? RemarkOn(Item item)
    {
        string?[] remarks = [item.PartOf is null ? null : words[Places.Of(item, view)], item.Notes];
        return TextChecks.OrNull(string.Join(". ", remarks.OfType<string>()));
    }
}
