using NegotiationApp.Storage.Tables;

namespace NegotiationApp.Server.Sessions;

/// <summary>Links by which a party's lawyer or friend reads the public view.</summary>
internal sealed class AdviserService(Journal journal, SessionService sessions, Throttle throttle)
{
    public async Task<Result<string>> AddAsync(Viewer viewer)
    {
        var token = LinkSecrets.New();
        var added = await ChangeAsync(viewer, SeatRules.AddAdviser, state =>
        [
            new KeyRow
            {
                Hash = LinkSecrets.Hash(token),
                SessionId = state.Id,
                Party = viewer.Party,
                Link = state.Version,
                IsAdviser = true,
            },
        ]);
        return added.Map(_ => token);
    }

    public async Task<Result<SessionView>> RemoveAllAsync(Viewer viewer) =>
        (await ChangeAsync(viewer, SeatRules.RemoveAdvisers, _ => [])).Refusal ?? await sessions.ViewAsync(viewer);

    private async Task<Result<SessionState>> ChangeAsync(
        Viewer viewer, Func<Decision, Party, Refusal?> rule, Func<SessionState, object[]> keys) =>
        viewer.Party is not { } party
            ? Refusal.Forbidden(RefusalCode.OnlyTheParties)
            : throttle.Spend(Allowance.Moves, viewer.Who)
                ?? await journal.ApplyAsync(
                    viewer.Session,
                    party,
                    decision => viewer.Admit(decision.State).Refusal ?? rule(decision, party),
                    keys);
}
