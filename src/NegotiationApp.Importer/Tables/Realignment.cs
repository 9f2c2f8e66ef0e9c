using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Tables;

/// <summary>Puts a row together again that an unquoted separator cut up, as in <c>Sofa, grey,$1,200</c>.</summary>
internal sealed partial class Realignment(char separator, Notices notices)
{
    private const int MostExtra = 8;
    private const int MostWaysTried = 500_000;

    private int waysTried;

    public Table Mend(Table table)
    {
        var sound =
            table.Body.Where(row => row.Cells.Count <= table.Header?.Cells.Count).Take(Sheet.SampleRows).ToList();
        var slots = table.Header?.Cells
            .Select((heading, at) => Slot.Of(Vocabulary.Of(heading.Text), sound.ConvertAll(row => row[at])))
            .ToList();
        var isPadded = table.Body.Count > Sheet.SampleRows
            && table.Body.TrueForAll(row => row.Cells.Count == table.Header?.Cells.Count + 1 && row.Cells[^1].IsEmpty);
        Row Mend(Row row)
        {
            // Some programs end every row with a separator that the header lacks.
            row = isPadded ? row with { Cells = [.. row.Cells.SkipLast(1)] } : row;
            var cells = row.Cells.Count > slots?.Count
                ? BestFit(row.Cells, slots)
                : separator == ',' ? JoinSignedAmounts(row.Cells, slots) : row.Cells;
            var mended = row with { Cells = cells };
            if (mended.Filled != row.Filled
                || row.Cells.Skip(slots?.Count ?? Row.MostColumns).Any(cell => !cell.IsEmpty))
            {
                notices.Gather(ImportCode.Realigned, row.Line);
            }

            return mended;
        }

        return table with { Body = table.Body.ConvertAll(Mend) };
    }

    // A row that leaves its last cells out has room for the pieces, so only the currency sign gives them away.
    private static IReadOnlyList<Cell> JoinSignedAmounts(IReadOnlyList<Cell> cells, List<Slot>? slots)
    {
        for (var at = 0; at + 1 < cells.Count; at++)
        {
            if (cells[at].Amount is { Sign: not null }
                && slots?[at + 1].IsNumeric is not true
                && !cells[at + 1].Is(Look.Spaced)
                && Cell.Of($"{cells[at].Text},{cells[at + 1].Text}") is { Amount.HasThousandsMark: true } joined)
            {
                cells = [.. cells.Take(at), joined, .. cells.Skip(at + 2)];
                at--;
            }
        }

        return cells;
    }

    /// <summary>Of all ways to share the cells out among the columns, the one that suits the columns best.</summary>
    private List<Cell> BestFit(IReadOnlyList<Cell> cells, List<Slot> slots)
    {
        var extra = Math.Min(cells.Count - slots.Count, MostExtra);
        waysTried += slots.Count * (extra + 1) * (extra + 2) / 2;
        Unreadable.If(waysTried > MostWaysTried, Refusal.Invalid(RefusalCode.TooManyCutRows));

        // best[n] is the best way to fill the columns so far with n cells more than columns.
        List<(double Fit, Link? Last)> best = [(0, null), .. Enumerable.Repeat((double.MinValue, (Link?)null), extra)];
        foreach (var (at, slot) in slots.Index())
        {
            var before = best;
            best = [.. Enumerable.Range(0, extra + 1).Select(used => Enumerable.Range(0, used + 1)
                .Select(earlier =>
                {
                    var (cell, fit) = Join(slot, [.. cells.Take((at + earlier)..(at + used + 1))]);
                    return (Fit: before[earlier].Fit + fit, Last: (Link?)new Link(cell, before[earlier].Last));
                })
                .MaxBy(way => way.Fit))];
        }

        // What is left over at the end becomes a note.
        IEnumerable<Cell> Rest(int used) => cells.Skip(slots.Count + used).Where(cell => !cell.IsEmpty);
        var chosen = best.Index().MaxBy(way => way.Item.Fit - Rest(way.Index).Sum(cell => cell.IsNumber ? 2.5 : 1.5));
        return [.. chosen.Item.Last!.Cells().Reverse(), .. Rest(chosen.Index)];
    }

    private (Cell Cell, double Fit) Join(Slot slot, List<Cell> pieces)
    {
        if (pieces is [var whole])
        {
            return (whole, slot.Fit(whole));
        }

        var text = string.Concat(pieces.Select((piece, at) =>
            $"{(at > 0 ? separator : "")}{(piece.Is(Look.Spaced) ? " " : "")}{piece.Text}"));
        var joined = Cell.Of(text);
        var cost = pieces.Skip(1).Sum(piece => piece switch
        {
            { IsEmpty: true } => 9,
            _ when slot.IsNumeric =>
                joined.IsNumber && !piece.Is(Look.Spaced) && !slot.IsCount
                    ? (Thousands().IsMatch(piece.Text) ? 0.5 : 2)
                    : 9,
            { IsNumber: true } => 3,
            _ => (piece.Is(Look.Spaced) ? 0 : 1) + slot.CommasAreOdd,
        });
        return (
            joined, slot.Fit(joined) - cost - (pieces[0].IsEmpty || (pieces[0].IsNumber && !slot.IsNumeric) ? 3 : 0));
    }

    [GeneratedRegex(@"^\d{3}(?!\d)")]
    private static partial Regex Thousands();

    private sealed record Link(Cell Cell, Link? Before)
    {
        public IEnumerable<Cell> Cells() => Before is null ? [Cell] : Before.Cells().Prepend(Cell);
    }

    private sealed record Slot(Gist Heading, bool IsNumeric, HashSet<string> Seen)
    {
        public bool IsCount => Heading.Has(Sense.Count | Sense.Id | Sense.Time) && !Heading.Has(Sense.Money);

        public double CommasAreOdd =>
            Heading.Has(Sense.Labels)
                ? 0
                : Heading.Has(Sense.Notes) ? 0.1 : Heading.Has(Sense.Name | Sense.Description) ? 0.2 : 0.4;

        public static Slot Of(Gist heading, List<Cell> cells) => new(
            heading,
            heading.Has(Sense.Money | Sense.Count | Sense.Total)
                || (!heading.Has(Sense.Notes | Sense.Name | Sense.Room)
                    && cells.Count(cell => cell.IsNumber) * 2 > cells.Count(cell => !cell.IsEmpty)),
            [.. cells.Select(cell => cell.Text)]);

        public double Fit(Cell cell) => cell switch
        {
            { IsEmpty: true } => 0,
            _ when IsNumeric => cell.IsNumber ? 2 : -2,
            { IsNumber: true } => -1,
            _ => Seen.Contains(cell.Text) || (Heading.Has(Sense.Room) && Vocabulary.Of(cell.Text).IsRoom) ? 1 : 0,
        };
    }
}
