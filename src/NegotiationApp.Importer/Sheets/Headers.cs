using NegotiationApp.Importer.Language;

namespace NegotiationApp.Importer.Sheets;

/// <summary>Tells a row of headings from a title, a form's details and an item.</summary>
internal static class Headers
{
    public const int MostRowsAbove = 60;

    private const Sense Naming = Sense.Name | Sense.Description | Sense.Debts | Sense.Lender;
    private const Sense Measuring = Sense.Money | Sense.Count | Sense.Equity | Sense.Owing;
    private const Sense Known = Naming | Measuring | Sense.Id | Sense.Time | Sense.Aside
        | Sense.Labels | Sense.Total | Sense.Room
        | Sense.Group | Sense.Kind | Sense.Notes | Sense.Owner | Sense.Separate | Sense.Party | Sense.Currency;

    public static Row? First(IReadOnlyList<Row> rows)
    {
        var top = rows.Take(MostRowsAbove).Where(row => !row.Cells.Any(cell => Chatter.IsPageMark(cell.Text))).ToList();
        var first = top.Find(row => row.Filled > 1);
        var sure = top.Where((row, at) =>
            IsSure(row)
                && !IsDetail(row)
                && !IsOverAnother(row, top.ElementAtOrDefault(at + 1))
                && !FollowsItems(top, at)).FirstOrDefault();
        var likely = first is not null && !IsDetail(first) && (IsLikely(first) || AreRooms(first) || HasBothSides(first)) ? first : null;
        var hasItemsBetween = likely is not null
            && top.Exists(row => row.Line > likely.Line && row.Line < sure?.Line && row.HasNumber && !IsDetail(row));
        return sure is null
            || hasItemsBetween
            || (likely is not null && AreRooms(likely) && sure.Line > likely.Line + 1) ? likely : sure;
    }

    /// <summary>A row further down starts another table only if it leaves no doubt.</summary>
    public static bool StartsAnother(Row row, Row? next) => row.Filled > 1
        && !row.HasNumber
        && next is not null
        && row.Cells.Index().Any(each => Vocabulary.Of(each.Item.Text) is { IsPlain: true } gist
            && gist.Has(Measuring)
            && !gist.Has(Sense.Blank)
            && !HoldsAPrice(each.Item)
            && (next[each.Index].IsNumber
                ? each.Index > 0
                : IsSure(row) && Gists(row).Count(other => other.IsPlain) > 2));

    /// <summary>A header in words that are not known here: text above a column of numbers.</summary>
    public static Row? Unknown(IReadOnlyList<Row> rows)
    {
        var full = rows.Where(row => row.Filled > 1).Take(Sheet.SampleRows).ToList();
        bool HeadsNumbers(int at) =>
            (!Vocabulary.IsBlank(full[0][at].Text) || Denomination.SignIn(full[0][at].Text) is not null)
                && full.Count(row => row[at].IsNumber) * 2 > full.Count;
        return full.Count > 2 && !full[0].HasNumber && Enumerable.Range(0, full[0].Cells.Count).Any(HeadsNumbers)
            ? full[0]
            : null;
    }

    /// <summary>"Kitchen, Lounge, Garage", each over its own things.</summary>
    public static bool AreRooms(Row row) =>
        !row.HasNumber
            && Gists(row).Count(
                gist => gist.NamesSection || gist.Is(Sense.Party | Sense.Joint)) is > 1 and var rooms
            && rooms * 2 >= row.Filled;

    /// <summary>"Policy number | 88123", as it stands above a form's table.</summary>
    public static bool IsDetail(Row row)
    {
        var filled = row.Cells.Where(cell => !cell.IsEmpty).ToList();
        var label = Vocabulary.Of(filled[0].Text);
        var isAForm = filled[0].Text.EndsWith(':') || label.Has(Sense.Detail) || label.IsTotal;
        var gists = Gists(row);
        var headsColumns = !row.HasNumber
            && gists.Exists(gist =>
                gist.Has(Measuring | Sense.Room | Sense.Group | Sense.Notes | Sense.Description)
                    && !gist.Has(Sense.Detail));
        return isAForm && !headsColumns;
    }

    /// <summary>The lower half of a header of two rows, such as "His" and "Hers" under "Value".</summary>
    public static Row? Joined(Row header, Row? below)
    {
        var first = header.Cells.TakeWhile(cell => cell.IsEmpty).Count();
        if (below is null
            || below.Line > header.Line + 1
            || below.HasNumber
            || (!below[first].IsEmpty && !below[first].Is(Look.Carried))
            || below.Filled < 2
            || !Gists(below).TrueForAll(gist =>
                gist.Has(Known | Sense.Present | Sense.Past | Sense.Bound | Sense.Each | Sense.Net | Sense.Gross | Sense.Debt)))
        {
            return null;
        }

        var (cells, above) = (new List<Cell>(), "");
        for (var at = 0; at < Math.Max(header.Cells.Count, below.Cells.Count); at++)
        {
            above = header[at].IsEmpty && !below[at].IsEmpty ? above : header[at].Text;
            cells.Add(Cell.Of(below[at].Is(Look.Carried) ? above : $"{above} {below[at].Text}"));
        }

        return new Row(below.Line, cells);
    }

    private static bool IsSure(Row row)
    {
        var gists = row.Filled < 2 || row.HasNumber ? [] : Gists(row);
        var known = gists.FindAll(gist => gist.Has(Known));
        return known.Count > 1
            && known.Count * 2 >= gists.Count
            && known.Exists(gist => gist.IsPlain)
            && known.Exists(gist => gist.Has(Measuring) || (gist.IsPlain && gist.Has(Naming)));
    }

    private static bool HasBothSides(Row row) =>
        row.Cells.Any(cell => Postings.IsDebit(cell.Text)) && row.Cells.Any(cell => Postings.IsCredit(cell.Text));

    private static bool IsLikely(Row row) => !row.HasNumber && !row.Cells.Any(HoldsAPrice) && Gists(row).Exists(gist =>
            (gist.Has(Sense.Worth | Sense.Price) && !gist.Has(Sense.Blank))
                || (gist.IsPlain && gist.Has(Naming | Measuring | Sense.Room | Sense.Group | Sense.Notes)));

    private static bool FollowsItems(List<Row> rows, int at) =>
        rows.Take(at).Where(row => row.Filled > 1).ToList() is var above
        && above.Count(row => row.HasNumber && !IsDetail(row)) is > 1 and var items
        && items * 3 > above.Count * 2;

    // "Assets" and "Debts" over two tables are their titles.
    private static bool IsOverAnother(Row row, Row? below) =>
        below is not null && below.Filled > row.Filled && IsSure(below) && Joined(row, below) is null;

    private static List<Gist> Gists(Row row) =>
        [.. row.Cells.Where(cell => !cell.IsEmpty).Select(cell => Vocabulary.Of(HoldsAPrice(cell) ? "" : cell.Text))];

    // As "Flat worth 200k" does, and "Value (£000)" and "Value in $1,000" do not.
    private static bool HoldsAPrice(Cell cell) => cell.Text.Length <= Mention.LongestLine
        && cell.Text.Any(char.IsDigit)
        && Mention.In(cell.Text)
            .Exists(mention => !mention.Amount.IsYear && mention.Amount.Resolve(null) is not (0 or 1000));
}
