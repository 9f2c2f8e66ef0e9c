using System.Collections;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.JSInterop;

namespace NegotiationApp.Web.Interop;

/// <summary>
/// Writes each argument of a call to the browser as its own type. Written as an object, it would have the serializer
/// build metadata for every interface of that type, and each page has a serializer of its own.
/// </summary>
internal sealed class LeanArguments : JsonConverter<object?[]>
{
    private static readonly LeanArguments Instance = new();
    private static readonly JsonElement NoEntries = JsonElement.Parse("{}");

    /// <summary>Blazor has no setting for this, so its own runtime is made here and then given the converter.</summary>
    public static void AddTo(IServiceCollection services)
    {
        var blazors = services.Last(service => service.ServiceType == typeof(IJSRuntime)).ImplementationType!;
        var create = ActivatorUtilities.CreateFactory(blazors, []);
        services.AddScoped<IJSRuntime>(provider =>
        {
            var runtime = (JSRuntime)create(provider, null);
            OptionsOf(runtime).Converters.Add(Instance);
            return runtime;
        });
    }

    public override object?[] Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        [.. JsonSerializer.Deserialize<List<object?>>(ref reader, options)!];

    public override void Write(Utf8JsonWriter writer, object?[] value, JsonSerializerOptions options)
    {
        writer.WriteStartArray();
        foreach (var argument in value)
        {
            // Every page starts by sending empty dictionaries, whose entries' types need no metadata either.
            var lean = argument is IDictionary { Count: 0 } ? NoEntries : argument;
            JsonSerializer.Serialize(writer, lean, lean?.GetType() ?? typeof(string), options);
        }

        writer.WriteEndArray();
    }

    // A protected property, and so part of the framework's stable surface.
    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "get_JsonSerializerOptions")]
    private static extern JsonSerializerOptions OptionsOf(JSRuntime runtime);
}
