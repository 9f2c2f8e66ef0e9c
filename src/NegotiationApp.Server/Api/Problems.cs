using System.Net;
using System.Text.Json;
using Microsoft.AspNetCore.Http.HttpResults;

namespace NegotiationApp.Server.Api;

/// <summary>Every refusal and every malformed request, as problem details that name the cause.</summary>
internal static class Problems
{
    private static readonly System.Runtime.CompilerServices.ConditionalWeakTable<object, Refusal> Refusals = [];

    public static Results<Ok<T>, ProblemHttpResult> Ok<T>(this Result<T> result) =>
        result.Refused ? Of(result.Refusal) : TypedResults.Ok(result.Value);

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

    public static ProblemHttpResult Of(Refusal refusal)
    {
        var extensions = new Dictionary<string, object?> { ["code"] = CodeOf(refusal.Code) };
        if (refusal.Contradicts is { } earlier)
        {
            extensions["contradicts"] = earlier;
            extensions["canTakeBack"] = refusal.CanTakeBack;
        }

        var answer =
            TypedResults.Problem(Words.English[refusal], statusCode: StatusOf(refusal), extensions: extensions);
        Refusals.Add(answer.ProblemDetails, refusal);
        return answer;
    }

    public static Result<T> Parse<T>(JsonElement json)
    {
        try
        {
            return json.Deserialize<T>(JsonSerializerOptions.Web) is { } value
                ? value
                : Refusal.Invalid(RefusalCode.NotAnObject);
        }
        catch (JsonException malformed)
        {
            return Explain(malformed);
        }
    }

    /// <summary>Words for what the framework refuses before any route sees it.</summary>
    public static void AddDetail(ProblemDetailsContext context)
    {
        var (problem, status) =
            (context.ProblemDetails, (HttpStatusCode)context.ProblemDetails.Status.GetValueOrDefault());
        RefusalCode? why = status switch
        {
            HttpStatusCode.BadRequest or HttpStatusCode.UnsupportedMediaType => RefusalCode.NeedsJson,
            HttpStatusCode.RequestEntityTooLarge => RefusalCode.BodyTooLarge,
            _ => null,
        };
        problem.Detail ??= why is null ? null : Words.English[why];
        if (Refusals.TryGetValue(problem, out var refusal)
            && context.HttpContext.Request.Headers[DeviceRoutes.OwnPageHeader] is [var language])
        {
            // "detail" is for programs, and stays English.
            problem.Extensions["said"] = Words.For(language)[refusal];
        }

        problem.Extensions.TryAdd("code", CodeOf((Enum?)why ?? status));
    }

    public static void UseApiProblems(this WebApplication app) =>
        app.UseWhen(
            context =>
                context.Request.Path.StartsWithSegments("/api") || context.Request.Path.StartsWithSegments("/device"),
            api =>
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
                        var answer = bad switch
                        {
                            { InnerException: JsonException malformed } => Of(Explain(malformed)),
                            { StatusCode: StatusCodes.Status400BadRequest } when context.Request.QueryString.HasValue =>
                                Of(Refusal.Invalid(RefusalCode.BadQuery)),
                            _ => TypedResults.Problem(statusCode: bad.StatusCode),
                        };
                        await answer.ExecuteAsync(context);
                    }
                });
            });

    private static string CodeOf(Enum cause) => JsonNamingPolicy.CamelCase.ConvertName(cause.ToString());

    private static Refusal Explain(JsonException malformed) => malformed switch
    {
        { InnerException: JsonException } =>
            Refusal.Invalid(RefusalCode.InvalidJson, malformed.LineNumber + 1, malformed.BytePositionInLine + 1),
        { Path: "$.procedure" } => Refusal.Invalid(RefusalCode.NotOneOf, "procedure", Allowed<Procedure>()),
        { Path: "$.kind" } => Refusal.Invalid(RefusalCode.NotOneOf, "kind", Allowed<MoveKind>()),
        { Path: ['$', '.', .. var field] } => Refusal.Invalid(RefusalCode.BadField, field),
        _ => Refusal.Invalid(RefusalCode.FieldsMissing),
    };

    private static string Allowed<T>()
        where T : struct, Enum => string.Join(", ", Enum.GetNames<T>().Select(JsonNamingPolicy.CamelCase.ConvertName));
}
