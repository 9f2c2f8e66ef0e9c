using System.Text.Json;

namespace NegotiationApp.Contracts;

/// <summary>Writes an enum by its camel-case name, and refuses numbers.</summary>
internal sealed class CamelCase<T>() : JsonStringEnumConverter<T>(JsonNamingPolicy.CamelCase, allowIntegerValues: false)
    where T : struct, Enum;
