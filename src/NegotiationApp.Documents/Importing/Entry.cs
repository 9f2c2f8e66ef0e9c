using NegotiationApp.Documents.Importing.Formats;
using NegotiationApp.Documents.Importing.Language;
using NegotiationApp.Documents.Importing.Notes;
using NegotiationApp.Documents.Importing.Tables;

namespace NegotiationApp.Documents.Importing;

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
}
