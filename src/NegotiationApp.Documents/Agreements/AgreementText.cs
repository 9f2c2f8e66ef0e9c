namespace NegotiationApp.Documents.Agreements;

internal sealed record AgreementLine(string? Room, string Name, int Quantity, decimal? Value, string? Remark);

internal sealed record AgreementSection(string Heading, IReadOnlyList<AgreementLine> Lines)
{
    public decimal? Total => Lines.Any(line => line.Value is not null) ? Lines.Sum(line => line.Value) : null;

    public string TotalLabel =>
        $"Total, {Words.Count(Lines.Count, "item")}{(Total is not null && Lines.Count(line => line.Value is null) is > 0 and var blank ? $" ({blank} without a value)" : "")}";

    public IEnumerable<IGrouping<string?, AgreementLine>> Rooms =>
        Lines.GroupBy(line => line.Room).OrderBy(room => room.Key is null);

    public string? RoomHeading(string? room) => room ?? (Lines.Any(line => line.Room is not null) ? "Other" : null);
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
    public const string Disclaimer = "This document records what two people decided. It is not legal advice. Ask a lawyer whether it binds you, and what else a transfer of property or debt needs.";

    /// <summary>Null where nothing has a value.</summary>
    public BalanceSheet? Sheet { get; init; }

    public required ByParty<string> Names { get; init; }

    public string Status => IsDraft ? "DRAFT: not yet signed by both parties" : "Signed by both parties";

    public static Result<AgreementText> Of(SessionView view)
    {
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
                    : Words.English[Places.Of(item, view)], item.Notes }.OfType<string>())
            select new AgreementLine(
                view.Items[head].Category,
                item.Name,
                item.Quantity,
                item.Value * item.Quantity,
                Typed.OrNull(remark))]);

        var outside = view.Items
            .Where(item => item is { Place: not Place.Divide, PartOf: null })
            .GroupBy(item => item.Place)
            .OrderBy(place => place.Key)
            .Select(place => Section(Words.English[Places.Of(place.Key, view)], place.Select(item => item.Id)))
            .Prepend(Section("Set aside, to be sold or shared", view.SetAside - view.Sold))
            .Prepend(Section(Words.English[Place.Sell], view.Sold));
        return new AgreementText(
            view.Practice ? $"{view.Title} (practice only)" : view.Title,
            view.Phase != Phase.Signed,
            new Currency(view.Currency),
            [.. TermsOf(view, outcome)],
            [.. Parties.Both.Select(party =>
                Section($"{view.NameOf(party)} receives", sides[party])), .. outside.Where(section =>
                    section.Lines.Count > 0)],
            [.. view.Parties.Select(party =>
                (party.Name, party.Signature is { } signed
                    ? $"Signed as “{signed.Name}” on {Date(signed.At)}"
                    : "Not signed"))])
        {
            Sheet = BalanceSheet.Of(view),
            Names = view.Parties.Map(party => party.Name),
        };
    }

    public string Money(decimal? amount) => amount is { } known ? Currency.Format(known) : "";

    private static string Date(DateTimeOffset at) =>
        at.UtcDateTime.ToString("d MMMM yyyy 'at' HH:mm 'UTC'", CultureInfo.InvariantCulture);

    private static IEnumerable<(string, string)> TermsOf(SessionView view, Outcome outcome)
    {
        yield return ("Parties", $"{view.NameOf(Party.First)} and {view.NameOf(Party.Second)}");
        yield return (
            "Shares",
            view.EqualClaims
                ? "Equal"
                : string.Join(
                    ", ", Parties.Both.Select(party => $"{view.NameOf(party)} {Claims.Percent(view.Claims, party)}")));
        var procedure = Words.English[view.Procedure];
        yield return (
            "Procedure",
            procedure + (view.FirstPass ? ", after a first pass in which each marked what they wanted" : ""));
        yield return ("Result", $"{Words.English[outcome.Kind]}. {Words.English[Guarantee.Of(view)]}");
        if (outcome is { Concerns: { Count: > 0 } contested, InParts: null })
        {
            yield return ("Contested items", Words.English.Names(contested, view.Items, most: Limits.Pile));
        }

        yield return ("Payment", Guarantee.Settlement(view) is { } settlement ? Words.English[settlement] : "None");
        foreach (var term in MoneyTerms.Of(view, outcome))
        {
            yield return term;
        }

        foreach (var party in view.Parties.Where(party => party.SeatReissuedAt is not null))
        {
            yield return (
                "Seat reissued",
                $"The mediator reissued {party.Name}'s seat on {Date(party.SeatReissuedAt!.Value)}. Whoever took the new invitation has acted for {party.Name} since.");
        }

        yield return ("Fingerprint", Hashes.Readable(view.Fingerprint!));
        if (view.ClosingHash is { } closing)
        {
            yield return ("Closing hash", Hashes.Readable(closing));
        }

        yield return (
            "Not guaranteed",
            $"That the sides are equal in market value, or that no better split exists. Values are in {view.Currency}, as listed by the parties, and were not checked.");
    }
}
