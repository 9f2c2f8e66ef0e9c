using NegotiationApp.Storage;
using NegotiationApp.Storage.Tables;

namespace NegotiationApp.Server.Sessions;

/// <summary>Starts a new case from what another left unsettled. Nothing private goes along, and no link.</summary>
internal sealed class FollowUpService(
    Journal journal, SessionStore store, SeatService seats, Outages outages, Throttle throttle)
{
    /// <summary>The mediator's new case has a mediator. A party's has none.</summary>
    public Task<Result<CreatedSession>> CreateAsync(Viewer viewer, Caller caller, string makersSecret) =>
        outages.GuardAsync<CreatedSession>(async () =>
        {
            var loaded = throttle.Spend(Allowance.Files, viewer.Who) ?? await journal.LoadAsync(viewer.Session);
            var request =
                loaded.Then(viewer.Admit).Then(state => FollowUp.Of(state, withMediator: viewer.Party is null));
            if (request.Refused)
            {
                return request.Refusal;
            }

            var photos = new Dictionary<string, byte[]>();
            foreach (var photo in request.Value.Photos!.OfType<string>().Distinct())
            {
                photos[photo] = (await store.FindPhotoAsync(viewer.Session, photo))!;
            }

            return await seats.CreateAsync(request.Value, caller, makersSecret, id =>
                photos.Select(photo => new PhotoRow { SessionId = id, Id = photo.Key, Bytes = photo.Value }));
        });

    /// <summary>The same, with the viewer in their place at once. Returns their link to it.</summary>
    public async Task<Result<string>> CreateAndEnterAsync(Viewer viewer, Caller caller)
    {
        var token = LinkSecrets.New();
        var created = await CreateAsync(viewer, caller, token);
        return created.Refused ? created.Refusal
            : viewer.Party is { } party ? await seats.ClaimAsync(created.Value.Invitations[party], token)
            : token;
    }
}
