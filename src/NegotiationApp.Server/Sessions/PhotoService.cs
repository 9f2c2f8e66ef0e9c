using System.Security.Cryptography;
using System.Text;
using NegotiationApp.Documents.Photos;
using NegotiationApp.Storage;
using NegotiationApp.Storage.Tables;

namespace NegotiationApp.Server.Sessions;

/// <param name="Key">Chosen by the page, so that a photo which is sent twice makes one thing.</param>
internal sealed record Snapshot(string Key, string? Room, Words Language);

/// <param name="Version">That at which it was as given here, for naming it afterwards.</param>
internal sealed record PhotographedThing(int Item, string Name, int Version);

/// <summary>Items' photos, which only a session's own tokens can fetch.</summary>
internal sealed class PhotoService(
    Journal journal, SessionStore store, SessionService sessions, Outages outages, Throttle throttle)
{
    private const int IdLength = 24;

    public async Task<Result<SessionView>> AttachAsync(Viewer viewer, int item, byte[]? file)
    {
        var id = RandomNumberGenerator.GetHexString(IdLength, lowercase: true);
        var stored =
            await StoreAsync(viewer, id, file, decision => ItemPhotos.Attach(decision, viewer.Party, item, id));
        return stored.Refusal ?? await sessions.ViewAsync(viewer);
    }

    /// <summary>Makes a thing of a photo. Its name can wait, so it is called by its number.</summary>
    public async Task<Result<PhotographedThing>> AddThingAsync(Viewer viewer, Snapshot snapshot, byte[]? file)
    {
        var id = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{viewer.Party} {snapshot.Key}")))[..IdLength];
        Refusal? Add(Decision decision)
        {
            var draft =
                new ItemDraft(snapshot.Language.Say("Photo {0}", decision.State.Items.NextId), Category: snapshot.Room);
            return decision.State.Photos.Contains(id)
                ? Refusal.Conflict(RefusalCode.NoSuchItem)
                : ItemPhotos.AddThing(decision, viewer.Party, draft, id);
        }

        var stored = await StoreAsync(viewer, id, file, Add);
        var state = stored.Refused ? (await journal.LoadAsync(viewer.Session)).Then(viewer.Admit) : stored;
        return state.Value?.Items.FirstOrDefault(item => item.Photo == id) is { } thing
            ? new PhotographedThing(thing.Id, thing.Name, state.Value.Version)
            : stored.Refusal!;
    }

    /// <summary>Null unless the photo is on the list now.</summary>
    public Task<Result<byte[]?>> FindAsync(Viewer viewer, string id) => outages.GuardAsync<byte[]?>(async () =>
    {
        var view = await sessions.ViewAsync(viewer);
        return view.Refused
            ? view.Refusal
            : view.Value.Items.Any(item => item.Photo == id) ? await store.FindPhotoAsync(viewer.Session, id) : null;
    });

    private Task<Result<SessionState>> StoreAsync(
        Viewer viewer, string id, byte[]? file, Func<Decision, Refusal?> rule) =>
        outages.GuardAsync<SessionState>(async () =>
        {
            var photo = throttle.Spend(Allowance.Photos, viewer.Who)
                ?? (file is null ? Jpeg.TooLarge : Jpeg.Clean(file));
            if (photo.Refused)
            {
                return photo.Refusal;
            }

            if (await store.PhotoBytesAsync(viewer.Session) + photo.Value.Length > Limits.PhotoMegabytes * (1L << 20))
            {
                return Refusal.TooLarge(RefusalCode.PhotosTakeTooMuch, Limits.PhotoMegabytes);
            }

            return await journal.ApplyAsync(
                viewer.Session,
                viewer.Party,
                decision => viewer.Admit(decision.State).Refusal ?? rule(decision),
                _ => [new PhotoRow { SessionId = viewer.Session, Id = id, Bytes = photo.Value }]);
        });
}
