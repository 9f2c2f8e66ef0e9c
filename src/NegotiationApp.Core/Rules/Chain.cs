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
        var text = new StringBuilder().Append(
            CultureInfo.InvariantCulture, $"{head}\n{version}\n{at.ToUnixTimeMilliseconds()}");
        foreach (var happened in events)
        {
            Write(text.Append('\n'), happened);
        }

        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text.ToString())));
    }

    private static StringBuilder Write(StringBuilder text, JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Object =>
            Join(text.Append('{'), json
                .EnumerateObject()
                .OrderBy(field => field.Name, StringComparer.Ordinal), field =>
                    Write(Quote(text, field.Name).Append(':'), field.Value)).Append('}'),
        JsonValueKind.Array =>
            Join(text.Append('['), json.EnumerateArray(), element => Write(text, element)).Append(']'),
        JsonValueKind.String => Quote(text, json.GetString()!),
        JsonValueKind.Number =>
            text.Append(json.GetDecimal().ToString("0.############################", CultureInfo.InvariantCulture)),
        _ => text.Append(json.GetRawText()),
    };

    private static StringBuilder Quote(StringBuilder text, string value) =>
        text.Append('"')
            .Append(
                value.Replace("\\", "\\\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal))
            .Append('"');

    private static StringBuilder Join<T>(StringBuilder text, IEnumerable<T> parts, Action<T> write)
    {
        foreach (var (at, part) in parts.Index())
        {
            text.Append(at == 0 ? "" : ",");
            write(part);
        }

        return text;
    }
}
