using NegotiationApp.Importer.Language;

namespace NegotiationApp.Importer.Entries;

/// <summary>What the latest heading says of the lines below it.</summary>
internal sealed record Section(string? Room = null, bool OfDebts = false, bool IsSeparate = false)
{
    /// <summary>Of the heading that began the debts.</summary>
    private int Indent { get; init; } = int.MaxValue;

    /// <summary>
    /// "Student loans", "Ben's" or an indented heading under "Debts" are still debts. Any other heading ends them.
    /// </summary>
    public Section Then(string heading, int indent = 0)
    {
        var gist = Vocabulary.Of(heading);
        var stays = OfDebts
            && (gist.IsDebt
                || (indent > Indent && !gist.Has(Sense.Assets))
                || gist.Is(Sense.Party | Sense.Joint | Sense.Filler)
                || heading.EndsWith("'s", StringComparison.Ordinal));
        var ofDebts = stays || gist.NamesDebts || (gist.Is(Sense.Debt) && !gist.Has(Sense.Section));
        return new(TextChecks.OrNull(heading), ofDebts, gist.Has(Sense.Separate | Sense.Gone) && !gist.Has(Sense.Joint))
        {
            Indent = stays ? Math.Min(Indent, indent) : indent,
        };
    }
}
