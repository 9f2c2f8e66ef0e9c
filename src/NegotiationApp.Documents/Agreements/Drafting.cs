namespace NegotiationApp.Documents.Agreements;

/// <summary>Puts a settlement into words. It reads the public part of a view alone.</summary>
internal static class Drafting
{
    /// <summary>What the case would say now. Words that were stored at a signature come before these.</summary>
    public static Result<AgreementText> Of(SessionView view, Words? words = null) => view switch
    {
        { Outcome.Bundles: null } or { Outcome: null } => Refusal.Conflict(RefusalCode.NoSplitForAgreement),
        { History.AsSignedEarlier: { } signed } => Past.EarlierDrafting.Of(view, signed, words ?? Words.English),
        _ => Present(view, words ?? Words.English),
    };

    public static AgreementText Present(SessionView view, Words words)
    {
        var isMemorandum = view.Terms?.Document == DocumentKind.Memorandum;
        var method = new Method(view, words);
        return new()
        {
            Language = words.Language,
            Currency = view.Currency,
            Heading = (isMemorandum, view.Outcome!.Kind) switch
            {
                (true, _) => words.Say("Memorandum of proposals"),
                (_, OutcomeKind.Partial) => words.Say("Partial agreement on the division of property"),
                _ => words.Say("Agreement on the division of property"),
            },
            Title = view.Practice ? words.Say("{0} (practice only)", view.Title) : view.Title,
            Names = [.. view.Parties.Select(party => party.Name)],
            Preamble = isMemorandum
                ? words.Say("These are proposals for the division of property. They bind nobody until lawyers have acted on them.")
                : null,
            Summary =
            [
                .. new Summary(view, words).Rows(),
                .. view.MediatorName is { } name ? [(words[PhraseCode.TheMediator], name)] : Array.Empty<Passage>(),
            ],
            Terms = [.. new Clauses(view, words).All(), .. DisputedLines.InTheTerms(view, words)],
            Instalments =
                [.. view.Instalments.Select(each => new InstalmentRow(words.Date(each.Due), each.Amount, each.Interest))],
            Accounts = AccountsTable.Of(view, words),
            Sheet = view.Sheet is { } sheet ? SheetText.Of(sheet, view, words) : null,
            Sections = [.. new Schedules(view, words).All()],
            Declaration = isMemorandum
                ? words.Say("By signing, each party confirms that the terms and lists above are what they propose, to be put to their lawyers.")
                : words.Say("By signing, each party confirms that they have read the terms and lists above, and agree to them."),
            Signing = SigningOf(view, words),
            Method = [.. method.Result(), .. method.Parts(), .. method.Record()],
            Disclaimer = words.Say("This is not legal advice, and claims no legal effect in any country. Its standard wording is model-written, and no lawyer has reviewed it. A home or a pension may need a notary or a court's order: ask a lawyer."),
            Captions = CaptionsOf(view, words),
        };
    }

    public static SigningText SigningOf(SessionView view, Words words)
    {
        var isDraft = view.Phase != Phase.Signed;
        return new(
            isDraft,
            isDraft ? words.Say("DRAFT: not yet signed by both parties") : words.Say("Signed by both parties"),
            isDraft ? words.Say("Value (draft)") : words.Say("Value"),
            [.. Parties.Both.Select(party => SignatureOf(party, view, words))])
        {
            Notes = [.. DisputedLines.Refused(view, words)],
            ClosingHash = view.ClosingHash is { } hash ? new(words.Say("Closing hash"), Hashes.Readable(hash)) : null,
        };
    }

    public static Captions CaptionsOf(SessionView view, Words words) => new(
        Terms: words.Say("Terms"),
        Instalments: words.Say("Instalments"),
        Interest: words.Say("Interest in it"),
        Amount: words.Say("Amount"),
        InAll: words.Say("In all"),
        OtherRoom: words.Say("Other"),
        Signatures: words.Say("Signatures"),
        Method: words.Say("How this was reached"),
        Title: words.Say("Title"),
        Status: words.Say("Status"),
        Document: words.Say("Document"),
        Note: words.Say("Note"),
        Columns:
        [
            words.Say("Section"),
            words.Say("Room"),
            words.Say("Item"),
            words.Say("Quantity"),
            words.Say("Total value ({0})", view.Currency),
            words.Say("Notes"),
        ]);

    private static Passage SignatureOf(Party party, SessionView view, Words words) => new(
        view.Terms?.FullNames?[(int)party] ?? view.NameOf(party),
        view.Parties[party].Signature is { } signed
            ? signed.AllListed is true
                ? words.Say("Signed as “{0}” on {1}, declaring: “I have listed all that I own and owe.”", signed.Name, Method.Time(signed.At, words))
                : words.Say("Signed as “{0}” on {1}", signed.Name, Method.Time(signed.At, words))
            : words.Say("Not signed"));
}
