using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace NegotiationApp.Core.Rules;

/// <summary>How events are written down.</summary>
internal static class EventJson
{
    /// <summary>Grows with each release that stores something that the one before could not read.</summary>
    public const int FormatVersion = 4;

    public static JsonSerializerOptions Options { get; } = new(JsonSerializerOptions.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        AllowOutOfOrderMetadataProperties = true,
        RespectNullableAnnotations = true,
        TypeInfoResolver = new DefaultJsonTypeInfoResolver().WithAddedModifier(NameEvents),
        Converters =
        {
            new BundleConverter(),
            new PartyConverter(),
            new PairConverter<Bundle>(),
            new PairConverter<string>(),
            new PairConverter<int>(),
            new PairConverter<decimal>(),
        },
    };

    public static IEnumerable<Type> Kinds =>
        typeof(SessionEvent).Assembly
            .GetTypes()
            .Where(type => type.IsSubclassOf(typeof(SessionEvent)) && !type.IsAbstract);

    public static string NameOf(Type kind) => JsonNamingPolicy.CamelCase.ConvertName(kind.Name);

    /// <summary>Has each event written with its kind's name as "type".</summary>
    public static void NameEvents(JsonTypeInfo info)
    {
        if (info.Type != typeof(SessionEvent))
        {
            return;
        }

        info.PolymorphismOptions = new() { TypeDiscriminatorPropertyName = "type" };
        foreach (var kind in Kinds.OrderBy(NameOf, StringComparer.Ordinal))
        {
            info.PolymorphismOptions.DerivedTypes.Add(new JsonDerivedType(kind, NameOf(kind)));
        }
    }

    // Refuses any number but 0 and 1. In a forged record, "party 2" could otherwise consent for both sides.
    private sealed class PartyConverter : JsonConverter<Party>
    {
        public override Party Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetInt32() is (0 or 1) and var number
                ? (Party)number
                : throw new JsonException("A party is 0 or 1.");

        public override void Write(Utf8JsonWriter writer, Party value, JsonSerializerOptions options) =>
            writer.WriteNumberValue((int)value);
    }

    private sealed class BundleConverter : JsonConverter<Bundle>
    {
        public override Bundle Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            JsonSerializer.Deserialize<int[]>(ref reader, options) is { } ids
                && ids.All(id => id is >= 0 and <= Limits.ItemId)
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
