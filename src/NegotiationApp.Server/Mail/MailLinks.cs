using NegotiationApp.Storage;
using NegotiationApp.Storage.Tables;

namespace NegotiationApp.Server.Mail;

internal sealed class MailLinks(
    MailOptions settings,
    AddressStore addresses,
    MailQueue queue,
    Outbox outbox,
    Subscriptions subscriptions,
    DeskMail desks,
    SeatService seats,
    Journal journal,
    Throttle throttle,
    Outages outages) : IMail
{
    public static readonly Refusal Spent = new(RefusalKind.UnknownLink, RefusalCode.MailLinkSpent);

    public bool IsOn => settings.IsOn;

    public Task<Result<bool>> ConfirmAsync(string? secret) =>
        outages.GuardAsync<bool>(
            async () => await desks.ConfirmAsync(secret) ? true : await ConfirmForASeatAsync(secret));

    private Task<Result<bool>> ConfirmForASeatAsync(string? secret) =>
        OpenAsync<bool>(secret, confirmed: false, async (row, state) =>
        {
            if (!await addresses.ConfirmAsync(row.SecretHash!))
            {
                return Spent;
            }

            // Send now what was already due before the address was confirmed: a turn, or a notice of deletion.
            var isWaitedFor = row.Holder.ToParty() is { } party && state.WaitsFor(party);
            MailKind?[] open = [isWaitedFor ? MailKind.Turn : null, state.DeleteOn is null ? null : MailKind.Deletion];
            await queue.AddAsync(
                open.OfType<MailKind>().Select(kind => outbox.Queue(state, row.Holder, kind, journal.Now)));
            return true;
        });

    // Stopping what has stopped already is no error.
    public Task<Result<bool>> StopAsync(string? secret) =>
        outages.GuardAsync<bool>(
            async () =>
                await addresses.DropAsync(row => row.StopSecret == secret) + await desks.StopAsync(secret) >= 0);

    public Task<Result<bool>> AskToRecoverAsync(string? address, Caller caller) => outages.GuardAsync<bool>(async () =>
    {
        var parsed = throttle.Spend(Allowance.Creations, caller.Network)
            ?? (IsOn ? Addresses.Parse(address) : Refusal.Conflict(RefusalCode.NoMail));
        if (parsed.Value is not { } known)
        {
            return parsed.Refusal!;
        }

        foreach (var row in await addresses.WhereAsync(row => row.Address == known && row.Confirmed && row.Recovery))
        {
            if (await subscriptions.MayAskAsync(known, $"{row.SessionId}/{row.Holder}"))
            {
                await queue.AddAsync([new MailRow(
                    row.SessionId, row.Holder, row.Link, MailKind.Recovery, 0, journal.Now.ToUnixTimeMilliseconds())]);
            }
        }

        await desks.AskToRecoverAsync(known);
        return true;
    });

    // The mailed secret is used up by replacing the link, so of two requests at once only one succeeds.
    public Task<Result<string>> RecoverAsync(string? secret, string token) =>
        OpenAsync(secret, confirmed: true, (row, _) =>
            seats.ReplaceLinkAsync(new Viewer(row.SessionId, row.Holder.ToParty(), row.Link), token));

    private Task<Result<T>> OpenAsync<T>(
        string? secret, bool confirmed, Func<AddressRow, SessionState, Task<Result<T>>> work) =>
        outages.GuardAsync(async () =>
        {
            var (hash, now) = (LinkSecrets.Hash(secret ?? ""), journal.Now.ToUnixTimeMilliseconds());
            if (await addresses.WhereAsync(
                row => row.SecretHash == hash && row.SecretUntil > now && row.Confirmed == confirmed) is not [var row])
            {
                return Spent;
            }

            var state = await journal.LoadAsync(row.SessionId);
            return state.Refusal
                ?? (state.Value!.LinkOf(row.Holder.ToParty()) == row.Link ? await work(row, state.Value) : Spent);
        });
}
