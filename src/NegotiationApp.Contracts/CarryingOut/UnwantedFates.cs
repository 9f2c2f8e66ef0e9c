namespace NegotiationApp.Contracts.CarryingOut;

/// <summary>What the terms do with each of the things that nobody ticked.</summary>
internal sealed class UnwantedFates(Bundle unwanted, AgreementTerms? terms)
{
    private readonly List<SecondLook> looks = [.. (terms?.SecondLooks ?? []).Where(look => unwanted.Contains(look.Item))];

    public bool AreAllTheSame => looks.Count == 0;

    /// <summary>What someone has to sell or give away.</summary>
    public Bundle ToSeeTo => With(Disposal.Sell) | With(Disposal.GiveAway);

    public static UnwantedFates In(SessionView view) => new(TermsNeeded.In(view).Unwanted, view.Terms);

    public Bundle TakenBy(Party party) => Where(look => look.TakenBy == party);

    public Bundle With(Disposal disposal) =>
        Where(look => look.Disposal == disposal) | (terms?.Unwanted == disposal ? unwanted - Where(_ => true) : Bundle.Empty);

    /// <summary>A sentence for each fate, which names its things.</summary>
    public IEnumerable<Phrase> Told(ItemList items, ByParty<string> names)
    {
        (Bundle Things, PhraseCode Code, string? Who)[] fates =
        [
            .. Parties.Both.Select(party => (TakenBy(party), PhraseCode.TakenAfterAll, names[party])),
            (With(Disposal.Sell), PhraseCode.TheseAreSold, null),
            (With(Disposal.GiveAway), PhraseCode.TheseAreGivenAway, null),
            (With(Disposal.Leave), PhraseCode.TheseAreLeft, null),
        ];
        return fates.Where(fate => fate.Things.Count > 0)
            .Select(fate => fate.Code.With(new Names(fate.Things, items, fate.Things.Count), fate.Who));
    }

    private Bundle Where(Func<SecondLook, bool> holds) => Bundle.Of(looks.Where(holds).Select(look => look.Item));
}
