namespace NegotiationApp.Documents.Importing;

/// <summary>
/// An import in progress. Readers of tables and of notes both report to it, so both treat totals, debts and limits
/// alike.
/// </summary>
internal sealed class Reading(ImportOptions options)
{
    private const int MostWarnings = 40;

    private readonly List<ImportedItem> items = [];
    private readonly List<SkippedLine> skipped = [];
    private readonly List<string> warnings = [];
    private readonly HashSet<string> currencies = [];
    private int unshownWarnings;
    private (decimal Units, decimal Lines) sum;
    private (decimal Units, decimal Lines) sumBefore;

    public ImportOptions Options => options;

    public IReadOnlyList<ImportedColumn> Columns { get; set; } = [];

    public IReadOnlyList<string> Sheets { get; set; } = [];

    /// <summary>The room of the latest heading.</summary>
    public string? Room { get; set; }

    public static string Shorten(string text, int most) =>
        text.Length <= most ? text : $"{text[..(char.IsHighSurrogate(text[most - 2]) ? most - 2 : most - 1)]}…";

    public void Warn(string warning)
    {
        if (warnings.Count >= MostWarnings)
        {
            unshownWarnings++;
        }
        else if (!warnings.Contains(warning))
        {
            warnings.Add(warning);
        }
    }

    public void Skip(int line, string text, string reason) =>
        skipped.Add(new SkippedLine(line, reason, Shorten(text, 120)));

    public void Heading(int line, string text)
    {
        (Room, sumBefore) = (Typed.OrNull(text), sum);
        Skip(line, text, "A heading, used as the room of the items below it");
    }

    public void SawCurrency(string? code) => currencies.UnionWith(code is null ? [] : [code]);

    public void Add(int line, string name, decimal? value, int quantity, string? category, string? notes)
    {
        var label = $"Line {line}, “{Shorten(name, 40)}”";

        // "Total Gym" is an item, and "Total for the kitchen" is not: only the sum can tell.
        var isSum = value is { } amount
            && items.Count > 0
            && new[]
            {
                sum.Units,
                sum.Lines,
                sum.Units - sumBefore.Units,
                sum.Lines - sumBefore.Lines,
            }.Contains(amount);
        if (Vocabulary.IsTotal(name) || (isSum && Vocabulary.MentionsTotal(name)))
        {
            sumBefore = sum;
            Skip(line, name, "A total");
            return;
        }

        if (Vocabulary.MentionsTotal(name))
        {
            Warn($"{label} was read as an item. If it is a total, remove it.");
        }

        if (value < 0)
        {
            Warn($"{label} is a debt, which cannot be divided like an item. It is listed apart, and you can attach it to its asset on the list.");
        }
        else if (value > 0 && Vocabulary.MentionsDebt(name))
        {
            Warn($"{label} was read as an asset. If it is money owed, give it a minus sign.");
        }

        if (name.Length > Limits.ItemName
            || notes?.Length > Limits.Note
            || (category ?? Room)?.Length > Limits.Category)
        {
            Warn($"{label} has more text than an item can hold, and was shortened.");
            notes = name.Length > Limits.ItemName ? $"{name} {notes}".Trim() : notes;
        }

        sum = (sum.Units + (value ?? 0), sum.Lines + ((value ?? 0) * quantity));
        category = Typed.OrNull(category) ?? Room;
        items.Add(new ImportedItem(
            line, Shorten(name, Limits.ItemName), value, quantity, category is null
                ? null
                : Shorten(category, Limits.Category), Typed.OrNull(Shorten(notes ?? "", Limits.Note))));
    }

    public Result<ImportedList> Finish()
    {
        if (items.Count > ListImporter.MostRows)
        {
            return ListImporter.TooManyRows;
        }

        if (items.Count == 0)
        {
            return skipped is [.., var last]
                ? Refusal.Invalid(Why.NoItemsFound, last.Line, last.Reason)
                : Refusal.Invalid(Why.EmptyList);
        }

        string[] closing =
        [
            .. currencies.Count > 1
                ? [$"The values are in several currencies ({string.Join(", ", currencies)}). They were not converted."]
                : Array.Empty<string>(),
            .. unshownWarnings > 0 ? [$"There are {unshownWarnings} more warnings like these."] : Array.Empty<string>(),
        ];
        return new ImportedList(
            items,
            skipped,
            [.. warnings, .. closing],
            Columns,
            Sheets,
            currencies.Count == 1 ? currencies.Single() : null);
    }
}
