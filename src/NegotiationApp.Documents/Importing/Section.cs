using NegotiationApp.Documents.Importing.Formats;
using NegotiationApp.Documents.Importing.Language;
using NegotiationApp.Documents.Importing.Notes;
using NegotiationApp.Documents.Importing.Tables;

namespace NegotiationApp.Documents.Importing;

/// <summary>What the latest heading says of the lines below it.</summary>
internal sealed record Section(string? Room = null, bool OfDebts = false, bool IsSeparate = false)
{
    private const int LongestHeading = 7;
    private const Sense Beside =
        Sense.Debt | Sense.Name | Sense.Party | Sense.Joint | Sense.Separate | Sense.Present | Sense.Amount;

    /// <summary>Whether these words alone make a line a heading, with no colon or bold type to mark it.</summary>
    public static bool IsNamedBy(Gist text) =>
        text.IsRoom
            || text.Is(Sense.Section, Sense.Party)
            || text.Is(Sense.Debts | Sense.Assets, Beside)
            || text.Is(Sense.Gone, Sense.Name)
            || text.Is(Sense.Receivable);

    public static bool NamesDebts(Gist heading) => heading.HeadsDebts && heading.Terms.Count <= LongestHeading;

    /// <summary>"Student loans" or "Ben's" under "Debts" are still debts. Any other heading ends them.</summary>
    public Section Then(string heading)
    {
        var gist = Vocabulary.Of(heading);
        var stays = OfDebts
            && (gist.IsDebt
                || gist.Is(Sense.Party | Sense.Joint | Sense.Filler)
                || heading.EndsWith("'s", StringComparison.Ordinal));
        var ofDebts = stays || NamesDebts(gist) || (gist.Is(Sense.Debt) && !gist.Has(Sense.Section));
        return new(Typed.OrNull(heading), ofDebts, gist.Has(Sense.Separate | Sense.Gone) && !gist.Has(Sense.Joint));
    }
}
