using System.Text.Json.Serialization;
using NegotiationApp.Documents.Importing.Formats;
using NegotiationApp.Documents.Importing.Language;
using NegotiationApp.Documents.Importing.Notes;
using NegotiationApp.Documents.Importing.Tables;

namespace NegotiationApp.Documents.Importing;

/// <summary>What a column holds.</summary>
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

    /// <summary>One party's value, or one end of a range. The middle of them is listed.</summary>
    Estimate,
    Loan,
    Equity,
    Owner,

    /// <summary>Says that a line is a debt, a folder or sold.</summary>
    Kind,
    Currency,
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

    /// <summary>What was chosen for each <see cref="ImportQuestion"/> so far.</summary>
    public IReadOnlyList<string> Answers { get; init; } = [];

    public Role? RoleAnswered(string column) => Answers.Count == 0 ? null : Enum.GetValues<Role>()
        .Select(role => (Role?)role)
        .FirstOrDefault(role => Answers.Contains(Importing.Answers.Of(role!.Value, column)));
}

/// <summary>An answer names a column by its heading, so that it holds for every table and sheet of a file.</summary>
internal static class Answers
{
    public const string DecimalComma = "decimal:comma";
    public const string DecimalPoint = "decimal:point";

    public static string Of(Role role, string column) => $"{role.ToString().ToLowerInvariant()}:{column}";
}
