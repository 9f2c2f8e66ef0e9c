using System.Security.Cryptography;
using NegotiationApp.Documents.Photos;
using NegotiationApp.Storage;
using NegotiationApp.Storage.Tables;

namespace NegotiationApp.Server.Sessions;

/// <summary>Items' photos, which only a session's own tokens can fetch.</summary>
internal sealed class PhotoService(
    Ledger ledger, SessionStore store, SessionService sessions, Outages outages, Throttle throttle)
{
    public async Task<Result<SessionView>> AttachAsync(Viewer viewer, int item, byte[]? file)
    {
        var photo = throttle.Spend(Allowance.Files, (viewer.Session, viewer.Party))
            ?? (file is null ? Jpeg.TooLarge : Jpeg.Clean(file));
        if (photo.Refused)
        {
            return photo.Refusal;
        }

        var row = new PhotoRow
        {
            SessionId = viewer.Session,
            Id = RandomNumberGenerator.GetHexString(24, lowercase: true),
            Bytes = photo.Value,
        };
        var committed = await ledger.ApplyAsync(
            viewer.Session,
            viewer.Party,
            decision => viewer.Admit(decision.State).Refusal ?? ItemPhotos.Attach(decision, viewer.Party, item, row.Id),
            _ => [row]);
        return committed.Refusal ?? await sessions.ViewAsync(viewer);
    }

    /// <summary>Null unless the photo is on the list now.</summary>
    public Task<Result<byte[]?>> FindAsync(Viewer viewer, string id) => outages.GuardAsync<byte[]?>(async () =>
    {
        var view = await sessions.ViewAsync(viewer);
        return view.Refused
            ? view.Refusal
            : view.Value.Items.Any(item => item.Photo == id) ? await store.FindPhotoAsync(viewer.Session, id) : null;
    });
}
