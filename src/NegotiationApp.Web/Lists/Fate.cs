namespace NegotiationApp.Web.Lists;

/// <summary>What happens to a line, as one choice: its place, or the party who keeps it.</summary>
internal sealed record Fate(Place Place, Party? Keeper = null)
{
    public static IReadOnlyList<Fate> All { get; } =
    [
        new(Place.Divide),
        .. Parties.Both.Select(party => new Fate(Place.Divide, party)),
        .. Enum.GetValues<Place>().Where(place => place != Place.Divide).Select(place => new Fate(place)),
    ];

    public string Key => Keeper?.ToString() ?? Place.ToString();

    public bool IsDivided => this is { Place: Place.Divide, Keeper: null };

    public static Fate Of(ItemDraft draft) => new(draft.Place ?? Place.Divide, draft.AwardedTo);

    public static Fate Read(string key) => All.FirstOrDefault(fate => fate.Key == key) ?? All[0];

    public ItemDraft Onto(ItemDraft draft) =>
        draft with { Place = Place, AwardedTo = Keeper, Reserve = IsDivided ? draft.Reserve : null };

    public Phrase Label(SessionView view) =>
        Keeper is { } keeper ? PhraseCode.AwardedTo.With(view.NameOf(keeper)) : Places.Of(Place, view);
}
