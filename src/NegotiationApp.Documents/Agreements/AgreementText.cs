namespace NegotiationApp.Documents.Agreements;

internal sealed record AgreementLine(string? Room, string Name, int Quantity, decimal? Value, string? Remark);

internal sealed record AgreementSection(string Heading, IReadOnlyList<AgreementLine> Lines, Words Words)
{
    public decimal? Total => Lines.Any(line => line.Value is not null) ? Lines.Sum(line => line.Value) : null;

    public string TotalLabel => Total is not null && Lines.Count(line => line.Value is null) is > 0 and var blank
        ? Words.Say("Total, {0:# item|# items} ({1} without a value)", Lines.Count, blank)
        : Words.Say("Total, {0:# item|# items}", Lines.Count);

    public IEnumerable<IGrouping<string?, AgreementLine>> Rooms =>
        Lines.GroupBy(line => line.Room).OrderBy(room => room.Key is null);

    public string? RoomHeading(string? room) =>
        room ?? (Lines.Any(line => line.Room is not null) ? Words.Say("Other") : null);
}

/// <summary>
/// All that an agreement says, whatever format it goes out in. It is built from the public part of a view alone.
/// </summary>
internal sealed record AgreementText(
    string Title,
    bool IsDraft,
    Currency Currency,
    IReadOnlyList<(string Label, string Text)> Terms,
    IReadOnlyList<AgreementSection> Sections,
    IReadOnlyList<(string Label, string Text)> Signatures)
{
    /// <summary>Null where nothing has a value.</summary>
    public BalanceSheet? Sheet { get; init; }

    public required ByParty<string> Names { get; init; }

    /// <summary>The language that it is in.</summary>
    public required Words Words { get; init; }

    public string Heading => Words.Say("Agreement on the division of property");

    public string Status =>
        IsDraft ? Words.Say("DRAFT: not yet signed by both parties") : Words.Say("Signed by both parties");

    public string Disclaimer =>
        Words.Say("This document records what two people decided. It is not legal advice. Ask a lawyer whether it binds you, and what else a transfer of property or debt needs.");

    public static Result<AgreementText> Of(SessionView view, Words? words = null)
    {
        words ??= Words.English;
        if (view.Outcome is not { Bundles: { } sides } outcome)
        {
            return Refusal.Conflict(Why.NoSplitForAgreement);
        }

        AgreementSection Section(string heading, IEnumerable<int> heads) => new(heading, [..
            from head in heads
            from item in view.Items.Lot(head)
            let remark = string.Join(
                ". ",
                new[] { item.PartOf is null
                    ? null
                    : words[Places.Of(item, view)], item.Notes }.OfType<string>())
            select new AgreementLine(
                view.Items[head].Category,
                item.Name,
                item.Quantity,
                item.Value * item.Quantity,
                Typed.OrNull(remark))], words);

        var outside = view.Items
            .Where(item => item is { Place: not Place.Divide, PartOf: null })
            .OrderBy(item => item.Place)
            .GroupBy(item => words[
                view.SignedEarlier && item.Place == Place.Apart ? item.Place : Places.Of(item, view)])
            .Select(place => Section(place.Key, place.Select(item => item.Id)))
            .Prepend(Section(words.Say("Set aside, to be sold or shared"), view.SetAside - view.Sold))
            .Prepend(Section(words[Place.Sell], view.Sold));
        return new AgreementText(
            view.Practice ? words.Say("{0} (practice only)", view.Title) : view.Title,
            view.Phase != Phase.Signed,
            new Currency(view.Currency),
            [.. TermsOf(view, outcome, words)],
            [
                .. Parties.Both.Select(party => Section(words.Say("{0} receives", view.NameOf(party)), sides[party])),
                .. outside.Where(section => section.Lines.Count > 0),
            ],
            [.. view.Parties.Select(party =>
                (party.Name, party.Signature is { } signed
                    ? words.Say("Signed as “{0}” on {1}", signed.Name, Date(signed.At, words))
                    : words.Say("Not signed")))])
        {
            Sheet = BalanceSheet.Of(view),
            Names = view.Parties.Map(party => party.Name),
            Words = words,
        };
    }

    public string Money(decimal? amount) => amount is { } known ? Words.Money(known, Currency) : "";

    private static string Date(DateTimeOffset at, Words words) =>
        words.Say("{0:%d} {0:MMMM} {0:yyyy} at {0:HH:mm} UTC", at.UtcDateTime);

    private static IEnumerable<(string, string)> TermsOf(SessionView view, Outcome outcome, Words words)
    {
        string Share(Party party) =>
            words.Say("{0} {1:0.#}%", view.NameOf(party), 100m * view.Claims[party] / view.Claims.Sum());

        yield return (words.Say("Parties"), words[Term.And.With(view.NameOf(Party.First), view.NameOf(Party.Second))]);
        yield return (
            words.Say("Shares"), view.EqualClaims ? words.Say("Equal") : string.Join(", ", Parties.Both.Select(Share)));
        yield return (
            words.Say("Procedure"),
            view.FirstPass
                ? words.Say("{0}, after a first pass in which each marked what they wanted", view.Procedure)
                : words[view.Procedure]);
        yield return (words.Say("Result"), $"{words[outcome.Kind]}. {words[Guarantee.Of(view)]}");
        if (outcome is { Concerns: { Count: > 0 } contested, InParts: null })
        {
            yield return (words.Say("Contested items"), words.Names(contested, view.Items, most: Limits.Pile));
        }

        yield return (
            words[Term.PaymentLine], Guarantee.Settlement(view) is { } settlement
                ? words[settlement]
                : words.Say("None"));
        var aboutMoney = view.SignedEarlier ? EarlierMoneyTerms.Of(view, outcome, words) : new MoneyTerms(view, words).All();
        foreach (var term in aboutMoney)
        {
            yield return term;
        }

        foreach (var party in view.Parties.Where(party => party.SeatReissuedAt is not null))
        {
            yield return (
                words.Say("Seat reissued"),
                words.Say(
                    "The mediator reissued {0}'s seat on {1}. Whoever took the new invitation has acted for {0} since.",
                    party.Name,
                    Date(party.SeatReissuedAt!.Value, words)));
        }

        yield return (words.Say("Fingerprint"), Hashes.Readable(view.Fingerprint!));
        if (view.ClosingHash is { } closing)
        {
            yield return (words.Say("Closing hash"), Hashes.Readable(closing));
        }

        yield return (
            words.Say("Not guaranteed"),
            words.Say(
                "That the sides are equal in market value, or that no better split exists. Values are in {0}, as listed by the parties, and were not checked.",
                view.Currency));
    }
}
