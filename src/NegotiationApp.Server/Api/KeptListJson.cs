using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.Extensions.Caching.Memory;

namespace NegotiationApp.Server.Api;

/// <summary>The list is most of every view that the hub sends, and stays the same from one answer to the next.</summary>
internal sealed class KeptListJson : JsonConverter<ItemList>, IDisposable
{
    private const int MostBytes = 32 << 20;

    private readonly MemoryCache kept = new(new MemoryCacheOptions { SizeLimit = MostBytes });

    public override ItemList Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException("No client sends a whole list.");

    public override void Write(Utf8JsonWriter writer, ItemList value, JsonSerializerOptions options)
    {
        if (kept.Get<byte[]>(value) is not { } json)
        {
            json = JsonSerializer.SerializeToUtf8Bytes<IEnumerable<Item>>(value, options);
            kept.Set(value, json, new MemoryCacheEntryOptions { Size = json.Length, SlidingExpiration = TimeSpan.FromMinutes(1) });
        }

        writer.WriteRawValue(json, skipInputValidation: true);
    }

    public void Dispose() => kept.Dispose();
}
