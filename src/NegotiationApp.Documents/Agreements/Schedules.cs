namespace NegotiationApp.Documents.Agreements;

internal sealed record AgreementLine(string? Room, string Name, int Quantity, decimal? Value, string? Remark);

/// <summary>A list of things under one heading.</summary>
internal sealed record AgreementSection(string Heading, IReadOnlyList<AgreementLine> Lines, Words Words)
{
    /// <summary>
    /// As the screens count: a thing and all that goes with it are one item. Null counts every line instead.
    /// </summary>
    public (int Items, int Unvalued, bool HasTotal)? Counted { get; init; }

    public decimal? Total =>
        Counted?.HasTotal is not false && Lines.Any(line => line.Value is not null)
            ? Lines.Sum(line => line.Value)
            : null;

    public string TotalLabel
    {
        get
        {
            var (count, unvalued, _) = Counted ?? (Lines.Count, Lines.Count(line => line.Value is null), true);
            return Total is not null && unvalued > 0
                ? Words.Say("Total, {0:# item|# items} ({1} without a value)", count, unvalued)
                : Words.Say("Total, {0:# item|# items}", count);
        }
    }

    public IEnumerable<IGrouping<string?, AgreementLine>> Rooms =>
        Lines.GroupBy(line => line.Room).OrderBy(room => room.Key is null);

    public string? RoomHeading(string? room) =>
        room ?? (Lines.Any(line => line.Room is not null) ? Words.Say("Other") : null);
}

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
        var untakenLoans = Bundle.Of(unsettled.Where(id => items[id].PartOf is not null));
        AgreementSection Of(object heading, Bundle heads) =>
            this.Of(words[heading], heads, except: heads == unsettled ? Bundle.Empty : untakenLoans);
        AgreementSection In(Place place) => Of(Places.Of(place, view), items.In(place));

        AgreementSection[] others =
        [
            Of(Place.Sell, balance.Sold),
            Of(words.Say("What nobody wanted"), balance.Unsettled - unsettled),
            In(Place.KeptForBoth),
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
        var lines =
            from head in heads
            from item in items.Lot(head)
            where except?.Contains(item.Id) is not true
            select new AgreementLine(items[head].Category, item.Name, item.Quantity, item.Total, RemarkOn(item));

        // A loan on a thing of unknown value would make the total a large sum below zero.
        var unvalued = heads.Where(id => items.ValueOf(id) is null).ToList();
        var hasTotal = unvalued.TrueForAll(id => items.OwedOn(id) == 0);
        return new(heading, [.. lines], words) { Counted = (heads.Count(), unvalued.Count, hasTotal) };
    }

    private string? RemarkOn(Item item)
    {
        string?[] remarks = [item.PartOf is null ? null : words[Places.Of(item, view)], item.Notes];
        return TextChecks.OrNull(string.Join(". ", remarks.OfType<string>()));
    }
}
