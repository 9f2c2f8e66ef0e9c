namespace NegotiationApp.Documents.Agreements;

/// <summary>The first page: who gets what, who pays what, and by when.</summary>
internal sealed class Summary(SessionView view, Words words) : TermSentences(view, words)
{
    private const int MostNamed = 6;

    public IEnumerable<(string Label, string Text)> Rows() =>
    [
        (Words.Say("Parties"), Words[PhraseCode.And.With(Named(Party.First), Named(Party.Second))]),
        .. Row(Words.Say("Earlier case"), EarlierCase()),
        new Method(View, Words).Shares(),
        .. Parties.Both.Select(party => (Words.Say("{0} receives", View.NameOf(party)), Side(party))),
        .. Row(Words.Say("Transfer"), [.. Titles(), HandOver()]),
        .. Row(Words.Say("Sale"), [Offer(), .. Needed.SoldLater.Select(Deferral)]),
        .. Row(Words[PhraseCode.PaymentLine], Payment() ?? Words.Say("None")),
        .. Row(Words.Say("Accounts"), Moves(pensions: false)),
        .. Row(Words.Say("Pensions"), Moves(pensions: true)),
        .. Row(Words.Say("Loans and debts"), Needed.WithLoans.SelectMany(Loan).Concat(SharedDebts())),
        .. Row(Words.Say("What nobody wanted"), Unwanted()),
        .. Row(Words.Say("What both set aside"), SetAside()),
        .. NotSettled(MostNamed),
    ];

    private string? EarlierCase() => View.History.Follows switch
    {
        { SignedOn: { } day } earlier => Words.Say(
            "This covers only what was left open in “{0}”, signed on {1}, with the fingerprint {2}. That document stands.",
            earlier.Title,
            day,
            Hashes.Readable(earlier.Fingerprint ?? "")),
        { } earlier => Words.Say("This starts from the list of “{0}”, which ended with no agreement.", earlier.Title),
        null => null,
    };

    private string Named(Party party) => Terms.FullNames?[(int)party] is { } full && full != View.NameOf(party)
        ? Words.Say("{0} (“{1}”)", full, View.NameOf(party))
        : View.NameOf(party);

    private string Side(Party party) => Balance.Bundles[party] is { Count: > 0 } things
        ? $"{Largest(things, MostNamed)}."
        : Words.Say("None of the things.");
}
