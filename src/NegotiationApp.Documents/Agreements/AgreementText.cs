namespace NegotiationApp.Documents.Agreements;

/// <summary>
/// All that an agreement says, whatever format it goes out in. It is built from the public part of a view alone.
/// </summary>
internal sealed record AgreementText
{
    public AgreementText(SessionView view, Words words)
    {
        Words = words;
        Title = view.Practice ? words.Say("{0} (practice only)", view.Title) : view.Title;
        IsDraft = view.Phase != Phase.Signed;
        Currency = view.Estate.Currency;
        Names = view.Parties.Map(party => party.Name);
        Sheet = BalanceSheet.Of(view);
        Instalments = view.Instalments;
        Signatures = [.. Parties.Both.Select(party => SignatureOf(party, view, words))];
    }

    /// <summary>The language that it is in.</summary>
    public Words Words { get; }

    public required string Heading { get; init; }

    public string Title { get; }

    public bool IsDraft { get; }

    public Currency Currency { get; }

    public ByParty<string> Names { get; }

    /// <summary>What kind of document this is, where that needs saying first.</summary>
    public string? Preamble { get; init; }

    /// <summary>Who gets what, who pays what, and by when.</summary>
    public required IReadOnlyList<(string Label, string Text)> Summary { get; init; }

    /// <summary>The numbered terms.</summary>
    public IReadOnlyList<(string Label, string Text)> Terms { get; init; } = [];

    /// <summary>Null where nothing has a value.</summary>
    public BalanceSheet? Sheet { get; init; }

    public IReadOnlyList<Instalment> Instalments { get; }

    public required IReadOnlyList<AgreementSection> Sections { get; init; }

    /// <summary>What a signature means.</summary>
    public string? Declaration { get; init; }

    public IReadOnlyList<(string Label, string Text)> Signatures { get; }

    public IReadOnlyList<(string Label, string Text)> Method { get; init; } = [];

    public required string Disclaimer { get; init; }

    public string Status =>
        IsDraft ? Words.Say("DRAFT: not yet signed by both parties") : Words.Say("Signed by both parties");

    public static Result<AgreementText> Of(SessionView view, Words? words = null) =>
        view.Outcome?.Bundles is null ? Refusal.Conflict(RefusalCode.NoSplitForAgreement)
        : view.SignedEarlier ? EarlierAgreement.Of(view, words ?? Words.English)
        : Present(view, words ?? Words.English);

    public string Money(decimal? amount) => amount is { } known ? Words.Money(known, Currency) : "";

    private static AgreementText Present(SessionView view, Words words)
    {
        var isMemorandum = view.Terms?.Document == DocumentKind.Memorandum;
        var method = new Method(view, words);
        return new(view, words)
        {
            Heading = (isMemorandum, view.Outcome!.Kind) switch
            {
                (true, _) => words.Say("Memorandum of proposals"),
                (_, OutcomeKind.Partial) => words.Say("Partial agreement on the division of property"),
                _ => words.Say("Agreement on the division of property"),
            },
            Preamble = isMemorandum
                ? words.Say("These are proposals for the division of property. They bind nobody until lawyers have acted on them.")
                : null,
            Summary =
            [
                .. new Summary(view, words).Rows(),
                .. view.MediatorName is { } name
                    ? [(words[PhraseCode.TheMediator], name)]
                    : Array.Empty<(string, string)>(),
            ],
            Terms = [.. new Clauses(view, words).All(), .. DisputedLines.InTheTerms(view, words)],
            Sections = [.. new Schedules(view, words).All()],
            Declaration = isMemorandum
                ? words.Say("By signing, each party confirms that the terms and lists above are what they propose, to be put to their lawyers.")
                : words.Say("By signing, each party confirms that they have read the terms and lists above, and agree to them."),
            Method =
            [
                .. DisputedLines.RaisedAfterSigning(view, words),
                .. method.Result(),
                .. method.Parts(),
                .. method.Record(),
            ],
            Disclaimer = words.Say("This is not legal advice, and claims no legal effect in any country. Its standard wording is model-written, and no lawyer has reviewed it. A home or a pension may need a notary or a court's order: ask a lawyer."),
        };
    }

    private static (string, string) SignatureOf(Party party, SessionView view, Words words) => (
        view.Terms?.FullNames?[(int)party] ?? view.NameOf(party),
        view.Parties[party].Signature is { } signed
            ? words.Say("Signed as “{0}” on {1}", signed.Name, Agreements.Method.Time(signed.At, words))
            : words.Say("Not signed"));
}
