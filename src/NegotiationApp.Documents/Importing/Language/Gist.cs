using NegotiationApp.Documents.Importing.Formats;
using NegotiationApp.Documents.Importing.Notes;
using NegotiationApp.Documents.Importing.Tables;

namespace NegotiationApp.Documents.Importing.Language;

/// <summary>What a short text is about.</summary>
/// <param name="First">The senses of the first word that has any.</param>
/// <param name="Terms">The senses of each word or phrase in turn; none, for an unknown word.</param>
internal readonly record struct Gist(Sense All, Sense First, IReadOnlyList<Sense> Terms)
{
    /// <summary>Every word is known, as in "Total assets" and not in "Total Gym".</summary>
    public bool IsPlain => Terms.Count > 0 && !Terms.Contains(Sense.None);

    public bool IsDebt => Has(Sense.Debt) && !Has(Sense.Receivable | Sense.Assets);

    /// <summary>"Part B: Liabilities", but not "Assets and debts".</summary>
    public bool HeadsDebts => Has(Sense.Debts) && !Has(Sense.Assets | Sense.Receivable);

    public bool IsRoom => Is(Sense.RoomName, Sense.Party | Sense.Room);

    public bool Has(Sense any) => (All & any) != 0;

    /// <summary>Says <paramref name="this"/>, and otherwise only filler and what may stand beside it.</summary>
    public bool Is(Sense @this, Sense beside = Sense.None) =>
        Has(@this) && Terms.All(term => (term & (@this | beside | Sense.Filler)) != 0);
}
