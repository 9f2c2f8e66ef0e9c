using System.Text.Json;

namespace NegotiationApp.Ledger;

/// <summary>Writes an enum by its camel-case name, and refuses numbers.</summary>
internal sealed class CamelCase<T>() : JsonStringEnumConverter<T>(JsonNamingPolicy.CamelCase, allowIntegerValues: false)
    where T : struct, Enum;
