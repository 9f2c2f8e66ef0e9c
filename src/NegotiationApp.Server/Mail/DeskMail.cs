using NegotiationApp.Server.Desks;
using NegotiationApp.Server.Hosting;
using NegotiationApp.Storage;
using NegotiationApp.Storage.Tables;

namespace NegotiationApp.Server.Mail;

/// <summary>The two mails that a desk can get: one that confirms its address, and one that brings it back.</summary>
internal sealed class DeskMail(
    MailOptions settings,
    DeskAddressStore store,
    DeskService desks,
    Subscriptions subscriptions,
    Courier courier,
    PublicAddress server,
    Journal journal,
    Outages outages) : IDeskMail
{
    private long Now => journal.Now.ToUnixTimeMilliseconds();

    public Task<Result<MailChoice>> ChoiceAsync(string desk) => outages.GuardAsync<MailChoice>(async () =>
    {
        var hash = LinkSecrets.Hash(desk);
        return await store.WhereAsync(row => row.DeskHash == hash) is [var row]
            ? new MailChoice(row.Address, row.Confirmed, true) { Undeliverable = row.IsUndeliverable() }
            : MailChoice.Off;
    });

    public Task<Result<MailChoice>> ChooseAsync(string desk, MailRequest? request) => outages.GuardAsync<MailChoice>(async () =>
    {
        var hash = LinkSecrets.Hash(desk);
        if (request is null)
        {
            await store.DropAsync(row => row.DeskHash == hash);
            return MailChoice.Off;
        }

        var address = (await desks.PrepareRecoveryAsync(desk))
            .Then(_ => settings.IsOn ? Addresses.Parse(request.Address) : Refusal.Conflict(RefusalCode.NoMail));
        if (address.Refused || !await subscriptions.MayAskAsync(address.Value, hash))
        {
            return address.Refusal ?? new Refusal(RefusalKind.TooFast, RefusalCode.TooManyMails);
        }

        await store.DropAsync(row => row.DeskHash == hash);
        return await store.AddAsync(
            new(hash, address.Value, Words.For(request.Language).Language, LinkSecrets.New()) { MailDueAt = Now })
            ? new MailChoice(address.Value, false, true)
            : Refusal.Conflict(RefusalCode.ChangingTooFast);
    });

    public async Task<bool> ConfirmAsync(string? secret) =>
        await FindAsync(secret ?? "", confirmed: false) is { } row
        && await store.SwapAsync(row, row with { Confirmed = true, SecretHash = null, MailDueAt = null });

    public Task<int> StopAsync(string? secret) => store.DropAsync(row => row.StopSecret == secret);

    public async Task AskToRecoverAsync(string address)
    {
        foreach (var row in await store.WhereAsync(row => row.Address == address && row.Confirmed))
        {
            if (await subscriptions.MayAskAsync(address, row.DeskHash))
            {
                await store.SwapAsync(row, row with { MailDueAt = Now, Failures = 0 });
            }
        }
    }

    // The first use ties the link to its new secret, so that only the same browser can finish a move that broke off.
    public Task<Result<string>> RecoverAsync(string? secret, string fresh) => outages.GuardAsync<string>(async () =>
    {
        var tied = $"{secret} {fresh}";
        if (await FindAsync(secret ?? "", confirmed: true) is { } unused)
        {
            await store.SwapAsync(unused, unused with { SecretHash = LinkSecrets.Hash(tied), MailDueAt = null });
        }

        return await FindAsync(tied, confirmed: true) is { } row
            ? await desks.RecoverAsync(row.DeskHash, fresh)
            : MailLinks.Spent;
    });

    public async Task SendDueAsync(CancellationToken stop)
    {
        var now = Now;
        foreach (var row in await store.WhereAsync(row => row.MailDueAt <= now))
        {
            var (secret, kind) =
                (courier.SecretAfter(row.SecretHash), row.Confirmed ? MailKind.DeskRecovery : MailKind.Confirmation);
            var claimed = row with
            {
                SecretHash = LinkSecrets.Hash(secret),
                SecretUntil = In(MailTimes.LifeOf(kind)),
                MailDueAt = In(MailTimes.Claim),
            };
            var to = new AddressRow { Address = row.Address, Language = row.Language, StopSecret = row.StopSecret };
            if (await store.SwapAsync(row, claimed))
            {
                var delivery = await courier.SendAsync(Letter.Of(kind, to, server.Own, secret, null), to, stop);
                var retryAt = delivery == Delivery.TryLater && MailTimes.WaitAfter(row.Failures) is { } wait
                    ? In(wait)
                    : (long?)null;
                var hash = MailTimes.IsGivenUp(delivery, row.Failures) ? null : claimed.SecretHash;
                await store.SwapAsync(claimed, claimed with { SecretHash = hash, MailDueAt = retryAt, Failures = row.Failures + 1 });
            }
        }
    }

    public Task<int> DropUnconfirmedAsync(long now) =>
        store.DropAsync(row => !row.Confirmed && row.SecretUntil > 0 && row.SecretUntil < now);

    private async Task<DeskAddressRow?> FindAsync(string secret, bool confirmed)
    {
        var (hash, now) = (LinkSecrets.Hash(secret), Now);
        return (await store.WhereAsync(row =>
            row.SecretHash == hash && row.SecretUntil > now && row.Confirmed == confirmed)).SingleOrDefault();
    }

    private long In(TimeSpan wait) => Now + (long)wait.TotalMilliseconds;
}
