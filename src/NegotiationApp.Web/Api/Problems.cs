using System.Text.Json;
using Microsoft.AspNetCore.Http.HttpResults;

namespace NegotiationApp.Web.Api;

/// <summary>Every refusal and every malformed request, as problem details that name the cause.</summary>
internal static class Problems
{
    public static Results<Ok<T>, ProblemHttpResult> Ok<T>(this Result<T> result) => result.Refused ? Of(result.Refusal) : TypedResults.Ok(result.Value);

    public static Results<Created<T>, ProblemHttpResult> Created<T>(this Result<T> result) =>
        result.Refused ? Of(result.Refusal) : TypedResults.Created((string?)null, result.Value);

    public static int StatusOf(Refusal refusal) => refusal.Kind switch
    {
        RefusalKind.Invalid => StatusCodes.Status400BadRequest,
        RefusalKind.UnknownLink => StatusCodes.Status401Unauthorized,
        RefusalKind.Forbidden => StatusCodes.Status403Forbidden,
        RefusalKind.Conflict => StatusCodes.Status409Conflict,
        RefusalKind.TooLarge => StatusCodes.Status413PayloadTooLarge,
        RefusalKind.TooFast => StatusCodes.Status429TooManyRequests,
        _ => StatusCodes.Status503ServiceUnavailable,
    };

    public static ProblemHttpResult Of(Refusal refusal) => TypedResults.Problem(
        refusal.Message,
        statusCode: StatusOf(refusal),
        extensions: refusal.Contradicts is null ? null : new Dictionary<string, object?> { ["contradicts"] = refusal.Contradicts, ["canTakeBack"] = refusal.CanTakeBack });

    public static Result<T> Parse<T>(JsonElement json)
    {
        try
        {
            return json.Deserialize<T>(JsonSerializerOptions.Web) is { } value ? value : Refusal.Invalid("Expected a JSON object.");
        }
        catch (JsonException malformed)
        {
            return Refusal.Invalid(Explain(malformed));
        }
    }

    /// <summary>Words for what the framework refuses before any route sees it.</summary>
    public static void AddDetail(ProblemDetailsContext context) => context.ProblemDetails.Detail ??= context.ProblemDetails.Status switch
    {
        StatusCodes.Status400BadRequest or StatusCodes.Status415UnsupportedMediaType => "This route needs a JSON object as its body, sent as application/json.",
        StatusCodes.Status413PayloadTooLarge => "The body is too large: up to 5 MB for a list or a new session, and 1 MB for anything else.",
        _ => null,
    };

    public static void UseApiProblems(this WebApplication app) => app.UseWhen(context => context.Request.Path.StartsWithSegments("/api"), api =>
    {
        api.UseExceptionHandler().UseStatusCodePages();
        api.Use(async (context, next) =>
        {
            try
            {
                await next(context);
            }
            catch (BadHttpRequestException bad)
            {
                // Handled here, since the exception quotes the request and must not reach a log.
                var detail = bad switch
                {
                    { InnerException: JsonException malformed } => Explain(malformed),
                    { StatusCode: StatusCodes.Status400BadRequest } when context.Request.QueryString.HasValue => "A query parameter has a value of the wrong type. /openapi/v1.json lists them.",
                    _ => null,
                };
                await TypedResults.Problem(detail, statusCode: bad.StatusCode).ExecuteAsync(context);
            }
        });
    });

    private static string Explain(JsonException malformed) => malformed switch
    {
        { InnerException: JsonException } => $"The body is not valid JSON, or is nested too deeply, at line {malformed.LineNumber + 1}, byte {malformed.BytePositionInLine + 1}.",
        { Path: "$.procedure" } => $"The procedure must be one of: {Allowed<Procedure>()}.",
        { Path: "$.kind" } => $"The kind must be one of: {Allowed<MoveKind>()}.",
        { Path: ['$', '.', .. var field] } => $"The field '{field}' has a value of the wrong type, or one that is not allowed. /openapi/v1.json lists what is.",
        _ => "Expected a JSON object with all its required fields. A move needs 'kind' and 'promptId'.",
    };

    private static string Allowed<T>()
        where T : struct, Enum => string.Join(", ", Enum.GetNames<T>().Select(JsonNamingPolicy.CamelCase.ConvertName));
}
