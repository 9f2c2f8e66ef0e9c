namespace NegotiationApp.Importer.Language;

/// <summary>What a short text is about.</summary>
/// <param name="First">The senses of the first word that has any.</param>
/// <param name="Terms">The senses of each word or phrase in turn; none, for an unknown word.</param>
internal readonly record struct Gist(Sense All, Sense First, IReadOnlyList<Sense> Terms)
{
    private const int LongestHeading = 7;

    private const Sense BesideASection =
        Sense.Debt | Sense.Name | Sense.Party | Sense.Joint | Sense.Separate | Sense.Present | Sense.Amount;

    private const Sense BesideATotal = BesideASection | Sense.Money | Sense.Net | Sense.Gross | Sense.Assets
        | Sense.Debts | Sense.RoomName | Sense.Room | Sense.Section | Sense.Past | Sense.Summary | Sense.Each
        | Sense.Count;

    /// <summary>Every word is known, as in "Total assets" and not in "Total Gym".</summary>
    public bool IsPlain => Terms.Count > 0 && !Terms.Contains(Sense.None);

    public bool IsDebt => Has(Sense.Debt) && !Has(Sense.Receivable | Sense.Assets);

    /// <summary>"Part B: Liabilities", but not "Assets and debts".</summary>
    public bool HeadsDebts => Has(Sense.Debts) && !Has(Sense.Assets | Sense.Receivable);

    public bool IsRoom => Is(Sense.RoomName, Sense.Party | Sense.Room);

    /// <summary>These words alone make a line a heading, with no colon or bold type to mark it.</summary>
    public bool NamesSection => IsRoom
        || Is(Sense.Section, Sense.Party)
        || Is(Sense.Debts | Sense.Assets, BesideASection)
        || Is(Sense.Gone, Sense.Name)
        || Is(Sense.Receivable);

    /// <summary>Heads the debts, and is too short to be a sentence about them.</summary>
    public bool NamesDebts => HeadsDebts && Terms.Count <= LongestHeading;

    /// <summary>"Less mortgage", or "abzgl. Restschuld".</summary>
    public bool IsDeduction => Terms is [var first, _, ..] && first.HasFlag(Sense.Less);

    public bool IsTotal => Is(Sense.Total, BesideATotal) && Terms.Contains(Sense.Total);

    /// <summary>A figure worked out from the others, such as "Net worth" or "Half each".</summary>
    public bool IsSummary =>
        !IsDeduction && (Is(Sense.Summary, BesideATotal) || Is(Sense.Net) || Is(Sense.Worth | Sense.Amount));

    public bool Has(Sense any) => (All & any) != 0;

    /// <summary>Says <paramref name="this"/>, and otherwise only filler and what may stand beside it.</summary>
    public bool Is(Sense @this, Sense beside = Sense.None) =>
        Has(@this) && Terms.All(term => (term & (@this | beside | Sense.Filler)) != 0);
}
