namespace NegotiationApp.Importer.Entries;

/// <summary>One line of a table or a note, as its reader understood it.</summary>
internal sealed record Entry(int Line, string Name, decimal? Value = null, int Quantity = 1)
{
    public string? Category { get; init; }

    public string? Notes { get; init; }

    /// <summary>What is owed on it.</summary>
    public decimal? Loan { get; init; }

    public bool IsDebt { get; init; }

    /// <summary>One person's own.</summary>
    public bool IsSeparate { get; init; }

    /// <summary>Why its reader takes it for no item, such as that it is a heading or struck out.</summary>
    public ImportCode? NotAnItem { get; init; }

    /// <summary>The whole line, where that says more than the name.</summary>
    public string? Text { get; init; }

    /// <summary>The words that an item came from.</summary>
    public string? Source { get; init; }

    /// <summary>The currency of its value, as written.</summary>
    public string? Sign { get; init; }

    /// <summary>A column or a person says that it is an account or a pension.</summary>
    public bool IsMoney { get; init; }

    public bool IsPension { get; init; }

    public int Indent { get; init; }

    /// <summary>In bold, in capitals or with a colon, where other lines are not.</summary>
    public bool StandsOut { get; init; }

    /// <summary>
    /// A name and nothing else: no figure, no other cell, and not the bullet that the priced lines have.
    /// </summary>
    public bool IsBare { get; init; }

    /// <summary>It stands in a message, or was skipped only for its place.</summary>
    public bool IsInDoubt { get; init; }

    public bool IsHeading => NotAnItem == ImportCode.IsAHeading;

    public static Entry Skipped(int line, string text, ImportCode reason) => new(line, text) { NotAnItem = reason };

    public static Entry Heading(int line, string text) => Skipped(line, text.TrimEnd(':', ' '), ImportCode.IsAHeading);
}
