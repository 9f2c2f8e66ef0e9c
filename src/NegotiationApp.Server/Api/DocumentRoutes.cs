using System.Security.Claims;
using NegotiationApp.Documents.Agreements;
using NegotiationApp.Documents.Agreements.Pdf;
using NegotiationApp.Documents.Agreements.Word;
using NegotiationApp.Documents.Photos;
using NegotiationApp.Importer;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Formats;

namespace NegotiationApp.Server.Api;

/// <summary>Lists and photos in, agreements out.</summary>
internal static class DocumentRoutes
{
    private const string CalendarType = "text/calendar; charset=utf-8";

    private static readonly (string Extension, string MediaType, Func<AgreementText, byte[]> Write)[] Formats =
    [
        ("pdf", "application/pdf", AgreementPdf.Write),
        ("docx", "application/vnd.openxmlformats-officedocument.wordprocessingml.document", AgreementDocx.Write),
        ("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", AgreementSheets.Xlsx),
        ("csv", "text/csv; charset=utf-8", AgreementSheets.Csv),
    ];

    public static void Map(RouteGroupBuilder api, RouteGroupBuilder session)
    {
        api.MapPost("/imports", async (
            HttpRequest request, [AsParameters] ImportQuery query, ImportService imports, CancellationToken abandoned) =>
            {
                var (options, file) = (query.ToOptions(), await ReadAsync(request, ImportLimits.MostBytes));
                return (options.Refusal ?? await imports.ReadAsync(file, options.Value, Words.English, abandoned)).Ok();
            })
            .WithSummary("Read a list from the body: CSV, TSV, text or xlsx. Stores nothing.")
            .WithDescription("It also reads xls, ods and docx.")
            .ProducesProblem(413);

        session.MapPost(
            "/items/{item:int}/photo",
            async (int item, HttpRequest request, ClaimsPrincipal user, PhotoService photos) =>
                    (await photos.AttachAsync(user.Viewer(), item, await ReadAsync(request, Jpeg.MostBytes))).Ok())
            .WithSummary("Give an item the JPEG in the body as its photo.").ProducesProblem(409).ProducesProblem(413);

        // For the camera on the pages. The room is in a header, since addresses end up in the logs of proxies.
        session.MapPost("/snapshots/{key}", async (
            string key, HttpRequest request, ClaimsPrincipal user, PhotoService photos) =>
        {
            var room = Uri.UnescapeDataString(request.Headers["X-Undercut-Room"].ToString());
            var snapshot = new Snapshot(key, room, Words.For(request.Headers[DeviceRoutes.OwnPageHeader]));
            return (await photos.AddThingAsync(user.Viewer(), snapshot, await ReadAsync(request, Jpeg.MostBytes))).Ok();
        }).ExcludeFromDescription();

        session.MapGet("/photos/{id}", async (string id, ClaimsPrincipal user, PhotoService photos) =>
            await photos.FindAsync(user.Viewer(), id) switch
            {
                { Refusal: { } refusal } => Problems.Of(refusal),
                { Value: { } bytes } => Results.Bytes(bytes, "image/jpeg"),
                _ => Results.NotFound(),
            }).WithSummary("An item's photo.").Produces<byte[]>(200, "image/jpeg").ProducesProblem(404);

        session.MapGet("/dates.ics", async (
            string? language, ClaimsPrincipal user, SessionService sessions, Throttle throttle) =>
            {
                var view = throttle.Spend(Allowance.Files, user.Viewer().Who)
                    ?? await sessions.ViewAsync(user.Viewer());
                var file = view.Then(signed => DutyCalendar.Of(signed, Words.For(language)));
                return file.Refused ? Problems.Of(file.Refusal) : Results.File(file.Value, CalendarType, "dates.ics");
            })
            .WithSummary("What you have to do and by when, as a calendar file, once both have signed.")
            .Produces<byte[]>(200, CalendarType)
            .ProducesProblem(409);

        foreach (var (extension, mediaType, write) in Formats)
        {
            // The file's name is fixed, so that nothing typed reaches a header.
            session.MapGet(
                $"/agreement.{extension}",
                async (
                    string? language,
                    ClaimsPrincipal user,
                    SessionService sessions,
                    IAgreements agreements,
                    Throttle throttle,
                    DocumentQueue queue,
                    CancellationToken abandoned) =>
                {
                    var view = throttle.Spend(Allowance.Files, user.Viewer().Who)
                        ?? await sessions.ViewAsync(user.Viewer());
                    var agreement = view.Refusal ?? await agreements.ReadAsync(view.Value!, Words.For(language));
                    var file = agreement.Refusal ?? await queue.MakeAsync(() => write(agreement.Value!), abandoned);
                    return file.Refused
                        ? Problems.Of(file.Refusal)
                        : Results.File(file.Value, mediaType, $"agreement.{extension}");
                })
                    .WithSummary("The agreement, marked as a draft until both have signed.")
                    .Produces<byte[]>(200, mediaType)
                    .ProducesProblem(409);
        }
    }

    /// <summary>The body, or null as soon as it is known to be over the limit.</summary>
    public static async Task<byte[]?> ReadAsync(HttpRequest request, int limit)
    {
        if (request.ContentLength > limit)
        {
            return null;
        }

        var body = await request.BodyReader.ReadAtLeastAsync(limit + 1);
        var bytes = body.Buffer.Length > limit ? null : System.Buffers.BuffersExtensions.ToArray(body.Buffer);
        request.BodyReader.AdvanceTo(body.Buffer.End);
        return bytes;
    }

    internal sealed record ImportQuery(
        string? Columns,
        bool? Header,
        bool? DecimalComma,
        int? CodePage,
        string? Separator,
        string? Sheet,
        string? Currency,
        [Microsoft.AspNetCore.Mvc.FromQuery] string[]? Answer)
    {
        public Result<ImportOptions> ToOptions()
        {
            var roles = Columns?.Split(',')
                .Select(name =>
                    Enum.TryParse<Role>(name, ignoreCase: true, out var role) && Enum.IsDefined(role)
                        ? role
                        : (Role?)null)
                .ToList();
            return (
                roles?.Contains(null),
                Separator is null or "none" || Delimited.Separators.ContainsKey(Separator)) switch
            {
                (true, _) => Refusal.Invalid(RefusalCode.BadColumns),
                (_, false) => Refusal.Invalid(RefusalCode.BadSeparator),
                _ => new ImportOptions
                {
                    Columns = roles?.Cast<Role>().ToList(),
                    Header = Header,
                    DecimalComma = DecimalComma,
                    CodePage = CodePage,
                    Separator = Separator,
                    Sheet = Sheet,
                    Currency = Currency?.ToUpperInvariant(),
                    Answers = Answer ?? [],
                },
            };
        }
    }
}
