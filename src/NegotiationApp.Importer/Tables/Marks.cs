using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Tables;

/// <summary>What a row's owner, type and status columns say about it.</summary>
internal sealed record Marks(bool IsDebt, bool IsFolder, bool IsGone, bool IsSeparate, string? Owner)
{
    public bool IsMoney { get; private init; }

    public bool IsPension { get; private init; }

    public static Marks Of(Row row, List<Column> kinds, List<Column> owners, decimal? value)
    {
        var said = kinds.ConvertAll(column =>
            (Heading: column.About, Cell: row[column.At], Gist: Vocabulary.Of(row[column.At].Text)));
        var claims = owners.Select(column => ClaimOf(column, row[column.At], value)).OfType<Claim>().ToList();
        var sides = claims.Count(claim => claim.IsSide);
        return new Marks(
            said.Exists(each => SaysDebt(each.Heading, each.Cell, each.Gist)),
            said.Exists(each => each.Heading.Has(Sense.Kind) && each.Gist.Is(Sense.Folder)),
            said.Exists(each =>
                each.Heading.Has(Sense.Gone)
                    ? Column.IsMarked(each.Cell)
                    : each.Gist.Terms is [var first, ..] && first.HasFlag(Sense.Gone)),
            claims.Exists(claim => claim.IsSeparate)
                || said.Exists(each => each.Gist.Is(Sense.Separate, Sense.Party | Sense.Name)),
            claims.Find(claim => !claim.IsSide || sides == 1)?.Who)
        {
            IsMoney = said.Exists(each => Names(each.Gist, Sense.Account | Sense.Pension)),
            IsPension = said.Exists(each => Names(each.Gist, Sense.Pension)),
        };
    }

    // "Savings" or "Workplace pension", but not "Cash box".
    private static bool Names(Gist gist, Sense kind) =>
        gist is { IsDebt: false, Terms: [.., var last] and { Count: <= 3 } } && gist.Has(kind) && (last & (Sense.Account | Sense.Pension)) != 0;

    // "Liability" under "Type", a tick under "Debt?", or "D" under "Asset/Debt". "Finance" alone is only a category.
    private static bool SaysDebt(Gist heading, Cell cell, Gist gist) =>
        ((gist.IsDebt || gist.HeadsDebts) && gist.Terms.Count <= 3 && !gist.Is(Sense.Section))
        || (heading.IsDebt && Column.IsTick(cell) && Column.IsMarked(cell))
        || (cell.Text is "D" or "L" && heading.Has(Sense.Debt))
        || (cell.Text == "L" && heading.Is(Sense.Filler));

    private static Claim? ClaimOf(Column column, Cell cell, decimal? value)
    {
        var (heading, gist) = (column.About, Vocabulary.Of(cell.Text));
        if (heading.Is(Sense.Joint, Sense.Name) && Column.IsTick(cell))
        {
            return Column.IsMarked(cell) ? null : new Claim(column.Label, IsSeparate: true);
        }

        if (!Column.IsMarked(cell)
            || gist.Is(Sense.Joint, Sense.Name | Sense.Owner)
            || (heading.Is(Sense.Joint) && cell.IsNumber))
        {
            return null;
        }

        // An amount under "Separate property" may be only a part of the thing.
        var isWhole = !cell.IsNumber || cell.Roughly == value || cell.Roughly == 1;
        return heading.Has(Sense.Separate) || gist.Has(Sense.Separate)
            ? new Claim($"{column.Label}: {cell.Text}", IsSeparate: isWhole)
            : Column.IsWords(cell) || heading.Has(Sense.Owner)
                ? new Claim(cell.Text)
                : new Claim(column.Label, IsSide: true);
    }

    /// <param name="IsSide">An entry in one party's column, which says nothing if the other's has one too.</param>
    private sealed record Claim(string Who, bool IsSeparate = false, bool IsSide = false);
}
