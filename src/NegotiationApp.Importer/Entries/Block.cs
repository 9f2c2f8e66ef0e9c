using NegotiationApp.Importer.Feedback;

namespace NegotiationApp.Importer.Entries;

internal sealed record ImportedColumn(string Heading, string Example, Role Role);

/// <summary>The entries of one table, or of one run of typed lines.</summary>
internal sealed record Block(IReadOnlyList<Entry> Entries)
{
    /// <summary>What its sheet or its header says of it. If null, the heading before it still holds.</summary>
    public Section? Opens { get; init; }

    public IReadOnlyList<ImportedColumn> Columns { get; init; } = [];

    /// <summary>The currency signs in it.</summary>
    public IReadOnlyList<string> Signs { get; init; } = [];

    /// <summary>Text that is in no entry, and that the reader has used or pointed out in another way.</summary>
    public IEnumerable<string> Explained { get; init; } = [];

    public Section SectionAfter(Section before) => Entries
        .Where(entry => entry.IsHeading)
        .Aggregate(Opens ?? before, (section, heading) => section.Then(heading.Name, heading.Indent));
}

/// <summary>All that was understood of a file, line by line.</summary>
/// <param name="Sheets">The names of a workbook's sheets, read or not.</param>
internal sealed record Listing(IReadOnlyList<Block> Blocks, IReadOnlyList<string> Sheets);
