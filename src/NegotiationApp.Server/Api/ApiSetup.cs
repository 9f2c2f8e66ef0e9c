using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.AspNetCore.SignalR;
using Microsoft.OpenApi;

namespace NegotiationApp.Server.Api;

internal static class ApiSetup
{
    public static IServiceCollection AddApi(this IServiceCollection services)
    {
        services.AddAuthentication(TokenAuthentication.Name)
            .AddScheme<AuthenticationSchemeOptions, TokenAuthentication>(TokenAuthentication.Name, null);
        services.AddAuthorization().AddProblemDetails(options => options.CustomizeProblemDetails = Problems.AddDetail);
        services.AddSignalR()
            .AddHubOptions<NegotiationHub>(options => options.MaximumReceiveMessageSize = GuardsSetup.MostMessageBytes);
        services.AddSingleton<KeptListJson>()
            .AddOptions<JsonHubProtocolOptions>()
            .Configure<KeptListJson>((hub, lists) => hub.PayloadSerializerOptions.Converters.Add(lists));
        services.ConfigureHttpJsonOptions(json =>
            json.SerializerOptions.TypeInfoResolver = json.SerializerOptions.TypeInfoResolver?.WithAddedModifier(
                EventJson.NameEvents));
        services.Configure<RouteHandlerOptions>(options => options.ThrowOnBadRequest = true);
        services.Configure<OpenApiOptions>("v1", options => options.CreateSchemaReferenceId = ReleasedName);
        return services.AddOpenApi(options => options.AddDocumentTransformer((document, _, _) =>
        {
            document.Info = new OpenApiInfo
            {
                Title = "Undercut",
                Version = "1",
                Description = "Envy-free division between two parties.",
            };
            document.Servers = [];
            document.AddComponent(
                TokenAuthentication.Name,
                new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" });
            var secured =
                document.Paths.Where(path => path.Key.Split('/') is [_, "api", "v1", "session" or "desk", ..]);
            foreach (var operation in secured.SelectMany(path => path.Value.Operations!.Values))
            {
                operation.Security =
                    [new() { [new OpenApiSecuritySchemeReference(TokenAuthentication.Name, document)] = [] }];
            }

            return Task.CompletedTask;
        }));
    }

    public static void MapApi(this WebApplication app)
    {
        app.MapOpenApi();
        var api = app.MapGroup("/api/v1")
            .WithTags("Undercut")
            .ProducesProblem(400)
            .ProducesProblem(429)
            .ProducesProblem(503);
        var session = api.MapGroup("/session").RequireAuthorization().ProducesProblem(401);
        SeatRoutes.Map(api, session);
        SessionRoutes.Map(session);
        DocumentRoutes.Map(api, session);
        MessageRoutes.Map(session);
        ExportRoutes.Map(session);
        DeskRoutes.Map(api);
        MailRoutes.Map(api, session);
        DeviceRoutes.Map(app);
        app.MapHub<NegotiationHub>("/hubs/negotiation").RequireAuthorization();
    }

    // Generated clients name their types after these.
    private static string? ReleasedName(JsonTypeInfo type) => OpenApiOptions.CreateDefaultSchemaReferenceId(type) switch
    {
        nameof(Setup) => "Terms",
        nameof(Permission) => "Leave",
        nameof(PartBasis) => "Footing",
        nameof(FairnessBasis) => "Basis",
        var name => name,
    };
}
