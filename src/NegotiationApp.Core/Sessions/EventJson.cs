using System.Text.Json;

namespace NegotiationApp.Core.Sessions;

/// <summary>How events are written down.</summary>
internal static class EventJson
{
    /// <summary>Grows with each release that stores something that the one before could not read.</summary>
    public const int FormatVersion = 2;

    public static JsonSerializerOptions Options { get; } = new(JsonSerializerOptions.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        AllowOutOfOrderMetadataProperties = true,
        RespectNullableAnnotations = true,
        Converters = { new BundleConverter(), new PairConverter<Bundle>(), new PairConverter<string>(), new PairConverter<int>() },
    };

    private sealed class BundleConverter : JsonConverter<Bundle>
    {
        public override Bundle Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            JsonSerializer.Deserialize<int[]>(ref reader, options) is { } ids && ids.All(id => id is >= 0 and <= Limits.ItemId)
                ? Bundle.Of(ids)
                : throw new JsonException("A bundle is an array of item ids.");

        public override void Write(Utf8JsonWriter writer, Bundle value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize<IEnumerable<int>>(writer, value, options);
    }

    private sealed class PairConverter<T> : JsonConverter<ByParty<T>>
    {
        public override ByParty<T> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            JsonSerializer.Deserialize<T[]>(ref reader, options) is [{ } first, { } second]
                ? new ByParty<T>(first, second)
                : throw new JsonException("Expected one value for each of the two parties.");

        public override void Write(Utf8JsonWriter writer, ByParty<T> value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize<IEnumerable<T>>(writer, value, options);
    }
}
