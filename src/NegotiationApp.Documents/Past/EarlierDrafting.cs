using NegotiationApp.Documents.Agreements;

namespace NegotiationApp.Documents.Past;

/// <summary>
/// Up to format 3, no words were stored with a signature. So this folder keeps the code that wrote them, faults
/// included, and Wording/Past keeps their translations. Nothing here is ever improved: tests/Released pins every word.
/// </summary>
internal static class EarlierDrafting
{
    public static AgreementText Of(SessionView view, EarlierSigning signed, Words words)
    {
        view = (view with { SoFar = signed.Balance, Parts = signed.Parts }).Under(view.Terms);
        var format3 = Format3(view, words.AsInFormat3);
        return view.SignedBeforeTerms ? Format2.From(format3, view, words.AsInFormat3) : format3;
    }

    private static AgreementText Format3(SessionView view, Words words)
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
            Sheet = BalanceSheet.Of(view) is { } sheet ? SheetText.Of(sheet, view, words) : null,
            Sections = [.. new Schedules(view, words).All()],
            Declaration = isMemorandum
                ? words.Say("By signing, each party confirms that the terms and lists above are what they propose, to be put to their lawyers.")
                : words.Say("By signing, each party confirms that they have read the terms and lists above, and agree to them."),
            Signing = SigningOf(view, words),
            Method =
            [
                .. DisputedLines.RaisedAfterSigning(view, words),
                .. method.Result(),
                .. method.Parts(),
                .. method.Record(),
            ],
            Disclaimer = words.Say("This is not legal advice, and claims no legal effect in any country. Its standard wording is model-written, and no lawyer has reviewed it. A home or a pension may need a notary or a court's order: ask a lawyer."),
            Captions = CaptionsOf(view, words),
        };
    }

    private static SigningText SigningOf(SessionView view, Words words)
    {
        var isDraft = view.Phase != Phase.Signed;
        return new(
            isDraft,
            isDraft ? words.Say("DRAFT: not yet signed by both parties") : words.Say("Signed by both parties"),
            isDraft ? words.Say("Value (draft)") : words.Say("Value"),
            [.. Parties.Both.Select(party => SignatureOf(party, view, words))]);
    }

    private static Captions CaptionsOf(SessionView view, Words words) => new(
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
            ? words.Say("Signed as “{0}” on {1}", signed.Name, Method.Time(signed.At, words))
            : words.Say("Not signed"));
}
