using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace NegotiationApp.Core.Rules;

/// <summary>
/// The hash chain over public events. Nothing private goes into it, so no answer can be guessed from a hash.
/// It hashes a canonical form of the JSON, so that a record survives being reformatted; docs/record.md gives the form.
/// </summary>
internal static class Chain
{
    /// <summary>The head after a step, or null if the step has no public event.</summary>
    public static string? After(string head, Step step) =>
        step.Events.Where(happened => happened is not PrivateEvent)
            .Select(happened => JsonSerializer.SerializeToElement(happened, EventJson.Options))
            .ToList() is { Count: > 0 } events
            ? Link(head, step.Version, step.At, events)
            : null;

    public static string Link(string head, int version, DateTimeOffset at, IEnumerable<JsonElement> events)
    {
        var opening = FormattableString.Invariant($"{head}\n{version}\n{at.ToUnixTimeMilliseconds()}");
        var text = string.Join('\n', events.Select(Canonical).Prepend(opening));
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
    }

    private static string Canonical(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Object => $"{{{string.Join(',', Fields(json))}}}",
        JsonValueKind.Array => $"[{string.Join(',', json.EnumerateArray().Select(Canonical))}]",
        JsonValueKind.String => Quoted(json.GetString()!),
        JsonValueKind.Number =>
            json.GetDecimal().ToString("0.############################", CultureInfo.InvariantCulture),
        _ => json.GetRawText(),
    };

    private static IEnumerable<string> Fields(JsonElement json) => json.EnumerateObject()
        .OrderBy(field => field.Name, StringComparer.Ordinal)
        .Select(field => $"{Quoted(field.Name)}:{Canonical(field.Value)}");

    private static string Quoted(string text)
    {
        var escaped =
            text.Replace("\\", "\\\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal);
        return $"\"{escaped}\"";
    }
}
