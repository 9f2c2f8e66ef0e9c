using System.Text.Json;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Items;

namespace NegotiationApp.Importer.Workers;

// What the server and a worker say to each other: one line of JSON each way.

/// <param name="Time">After which the worker ends itself, in case the server is no longer there to do it.</param>
internal sealed record Job(byte[] File, ImportOptions? Options, string Language, TimeSpan Time);

internal sealed record Reading(ImportedList? List, RefusalKind Kind, RefusalCode Code, JsonElement[] Data)
{
    public static Reading Of(Result<ImportedList> result) => result.Refusal is { } refusal
        ? new(null, refusal.Kind, refusal.Code, [.. refusal.Data.Select(each => JsonSerializer.SerializeToElement(each))])
        : new(result.Value, default, default, []);

    public Result<ImportedList> ToResult() => List is not null
        ? List
        : new Refusal(Kind, Code, [.. Data.Select(each => each.ValueKind == JsonValueKind.Number ? (object)each.GetInt32() : each.ToString())]);
}
