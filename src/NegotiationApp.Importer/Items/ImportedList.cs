using System.Text.Json.Serialization;
using NegotiationApp.Importer.Entries;
using NegotiationApp.Importer.Feedback;

namespace NegotiationApp.Importer.Items;

internal sealed record ImportedItem(
    int Line, string Name, decimal? Value, int Quantity, string? Category, string? Notes)
{
    /// <summary>Names its line in an answer. A loan that was read from its thing's line has none.</summary>
    public string? Key { get; init; }

    /// <summary>A debt is listed apart, unless it goes with its thing or someone confirms that it is shared.</summary>
    public Place Place { get; init; }

    /// <summary>For a loan, the position in the list of the thing that it is on, counted from 0.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public int? LoanOn { get; init; }

    /// <summary>Only a hint, for a person to confirm.</summary>
    public bool LooksLikeMoney { get; init; }

    /// <summary>A column or an answer says so.</summary>
    public bool Money { get; init; }

    public bool Pension { get; init; }

    /// <summary>The words that it came from.</summary>
    public string? Source { get; init; }
}

internal sealed record SkippedLine(int Line, string Reason, string Text)
{
    /// <summary>Names the line in an answer.</summary>
    public string? Key { get; init; }
}

/// <summary>What was read, what was not and why, and what the reader had to guess.</summary>
internal sealed record ImportedList(
    IReadOnlyList<ImportedItem> Items,
    IReadOnlyList<SkippedLine> Skipped,
    IReadOnlyList<string> Warnings,
    IReadOnlyList<ImportedColumn> Columns,
    IReadOnlyList<string> Sheets,
    string? Currency)
{
    public ImportQuestion? Question { get; init; }

    /// <summary>The total that the file itself gives, if it gives one.</summary>
    public decimal? StatedTotal { get; init; }

    public decimal Assets => Items.Sum(item => Math.Max(item.Value ?? 0, 0) * item.Quantity);

    public decimal Debts => Items.Sum(item => Math.Max(-item.Value ?? 0, 0) * item.Quantity);

    /// <summary>For adding to a list that will give the first of them this id.</summary>
    public List<ItemDraft> ToDrafts(int firstId) => [.. Items.Select(item =>
        new ItemDraft(
            item.Name, item.Value, item.Category, item.Quantity, item.Notes, item.Place, firstId + item.LoanOn)
        {
            Money = item.Money ? true : null,
            Pension = item.Pension ? true : null,
        })];
}
