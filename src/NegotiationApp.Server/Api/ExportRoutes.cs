using System.IO.Compression;
using System.Security.Claims;
using System.Text.Json;
using NegotiationApp.Documents.Agreements;
using NegotiationApp.Server.Mail;
using NegotiationApp.Server.Messages;
using NegotiationApp.Storage;

namespace NegotiationApp.Server.Api;

/// <summary>All that is held about one party.</summary>
internal sealed record DataExport(SessionView View, List<EventView> Events, List<Message> Messages, MailChoice Email);

/// <summary>A whole case, or a party's whole part in it, in one download.</summary>
internal static class ExportRoutes
{
    private const string TextType = "text/plain";
    private const string ZipType = "application/zip";

    public static void Map(RouteGroupBuilder session)
    {
        session.MapGet("/case-file.zip", CaseFileAsync)
            .WithSummary("The documents, the list, the photos, the timeline and the record. It holds nothing private.")
            .Produces<byte[]>(200, ZipType);

        session.MapGet("/notes.txt", NotesAsync)
            .WithSummary("Your notes and each private word, as the mediator.")
            .Produces<byte[]>(200, TextType)
            .ProducesProblem(403);

        session.MapGet("/my-data", async (
            ClaimsPrincipal user,
            SessionService sessions,
            HistoryService history,
            MessageService messages,
            Subscriptions mail) =>
                (await OwnDataAsync(user.Viewer(), sessions, history, messages, mail)).Ok())
            .WithSummary("All that is held about you, as a party.").ProducesProblem(403);
    }

    private static async Task<Result<DataExport>> OwnDataAsync(
        Viewer viewer, SessionService sessions, HistoryService history, MessageService messages, Subscriptions mail)
    {
        if (viewer.Party is null)
        {
            return Refusal.Forbidden(RefusalCode.OnlyTheParties);
        }

        var view = await sessions.ViewAsync(viewer);
        var events = await history.EventsAsync(viewer);
        var written = await messages.ReadAsync(viewer);
        var email = await mail.ChoiceAsync(viewer);
        return view.Refusal
            ?? events.Refusal
            ?? written.Refusal
            ?? email.Map(choice => new DataExport(view.Value!, events.Value!, written.Value!, choice));
    }

    private static async Task<IResult> NotesAsync(string? language, ClaimsPrincipal user, SessionService sessions, MessageService messages)
    {
        var viewer = user.Viewer();
        var view = viewer.IsMediator ? await sessions.ViewAsync(viewer) : Refusal.Forbidden(RefusalCode.OnlyTheMediator);
        var written = view.Refusal ?? await messages.ReadAsync(viewer);
        return written.Refused
            ? Problems.Of(written.Refusal)
            : Results.File(MediatorNotes.AsText(view.Value!, written.Value, Words.For(language)), $"{TextType}; charset=utf-8", "notes.txt");
    }

    private static async Task<IResult> CaseFileAsync(
        string? language,
        HttpContext http,
        SessionService sessions,
        HistoryService history,
        IAgreements agreements,
        SessionStore store,
        Throttle throttle,
        DocumentQueue queue)
    {
        var viewer = http.User.Viewer();
        var view = throttle.Spend(Allowance.CaseFiles, viewer.Who) ?? await sessions.ViewAsync(viewer);
        var record = view.Refusal ?? await history.RecordAsync(viewer);
        var words = Words.For(language);
        var agreement = record.Refusal ?? await agreements.ReadAsync(view.Value!, words);

        // A case with no split has a file too.
        var obstacle = agreement.Refusal?.Code == RefusalCode.NoSplitForAgreement ? null : agreement.Refusal;
        var documents = obstacle
            ?? await queue.MakeAsync(
                () => CaseFile.Documents(view.Value!, agreement.Value, words), http.RequestAborted);
        if (documents.Refused)
        {
            return Problems.Of(documents.Refusal);
        }

        // The photos are read one at a time, so that a case with thousands is never in memory.
        async Task WriteAsync(Stream _)
        {
            await using var zip = await ZipArchive.CreateAsync(
                http.Response.BodyWriter.AsStream(), ZipArchiveMode.Create, leaveOpen: true, null);
            async Task AddAsync(string name, byte[] bytes)
            {
                await using var entry = await zip.CreateEntry(name, CompressionLevel.Fastest).OpenAsync();
                await entry.WriteAsync(bytes, http.RequestAborted);
            }

            foreach (var (name, bytes) in documents.Value)
            {
                await AddAsync(name, bytes);
            }

            await AddAsync("record.json", JsonSerializer.SerializeToUtf8Bytes(record.Value, EventJson.Options));
            foreach (var item in view.Value!.Items.Where(item => item.Photo is not null))
            {
                await AddAsync(CaseFile.PhotoName(item), await store.FindPhotoAsync(viewer.Session, item.Photo!) ?? []);
            }
        }

        return Results.Stream(WriteAsync, ZipType, "case-file.zip");
    }
}
