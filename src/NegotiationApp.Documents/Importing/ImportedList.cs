using System.Text.Json.Serialization;

namespace NegotiationApp.Documents.Importing;

[JsonConverter(typeof(CamelCase<Role>))]
internal enum Role
{
    Ignore,
    Name,
    Value,

    /// <summary>The value of a whole line, not of one unit.</summary>
    LineTotal,
    Quantity,
    Category,
    Notes,
}

/// <summary>Choices that override the reader's guesses. Null leaves the guess.</summary>
internal sealed record ImportOptions
{
    public IReadOnlyList<Role>? Columns { get; init; }

    public bool? Header { get; init; }

    public bool? DecimalComma { get; init; }

    public int? CodePage { get; init; }

    /// <summary>A key of <see cref="Delimited.Separators"/>, or "none" for one item a line.</summary>
    public string? Separator { get; init; }

    public string? Sheet { get; init; }
}

internal sealed record ImportedItem(
    int Line, string Name, decimal? Value, int Quantity, string? Category, string? Notes)
{
    /// <summary>A debt is listed apart until someone attaches it to its asset.</summary>
    public Place Place => Value < 0 ? Place.Apart : Place.Divide;

    public ItemDraft ToDraft() => new(Name, Value, Category, Quantity, Notes, Place);
}

internal sealed record SkippedLine(int Line, string Reason, string Text);

internal sealed record ImportedColumn(string Heading, string Example, Role Role);

/// <summary>What was read, what was not and why, and what the reader had to guess.</summary>
internal sealed record ImportedList(
    IReadOnlyList<ImportedItem> Items,
    IReadOnlyList<SkippedLine> Skipped,
    IReadOnlyList<string> Warnings,
    IReadOnlyList<ImportedColumn> Columns,
    IReadOnlyList<string> Sheets,
    string? Currency);
