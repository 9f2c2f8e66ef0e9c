using System.Text.Json.Serialization;

namespace NegotiationApp.Contracts.Lists;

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
