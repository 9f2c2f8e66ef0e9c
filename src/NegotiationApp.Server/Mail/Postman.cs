using NegotiationApp.Server.Hosting;
using NegotiationApp.Storage;
using NegotiationApp.Storage.Tables;

namespace NegotiationApp.Server.Mail;

/// <summary>Sends the mails that are due and still true. Nothing that a person does ever waits for it.</summary>
internal sealed class Postman(
    MailOptions settings,
    MailQueue queue,
    AddressStore addresses,
    Absences absences,
    DeskMail deskMail,
    Courier courier,
    PublicAddress server,
    Journal journal,
    Outages outages) : BackgroundService
{
    private readonly SemaphoreSlim turn = new(1);
    private DateTimeOffset tidiedAt;

    private long Now => journal.Now.ToUnixTimeMilliseconds();

    public async Task RoundAsync(CancellationToken stop)
    {
        await turn.WaitAsync(stop);
        try
        {
            await outages.GuardAsync<bool>(async () =>
            {
                await TidyAsync();
                foreach (var mail in await queue.DueAsync(Now))
                {
                    if (await queue.ClaimAsync(mail, In(MailTimes.Claim)))
                    {
                        await outages.ForOneSessionAsync(mail.SessionId, async () =>
                            await queue.SettleAsync(mail, await DeliverAsync(mail, stop)));
                    }
                }

                await deskMail.SendDueAsync(stop);
                return true;
            });
        }
        finally
        {
            turn.Release();
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(0.5));
        while (settings.IsOn && await timer.WaitForNextTickAsync(stoppingToken))
        {
            await RoundAsync(stoppingToken);
        }
    }

    private static bool IsTrue(MailRow mail, AddressRow to, SessionState state) =>
        mail.Link == to.Link && mail.Kind switch
        {
            MailKind.Confirmation => !to.Confirmed,
            _ when !to.Confirmed => false,
            MailKind.Recovery => to.Recovery,
            MailKind.Reminder when state.Due is not null => false,
            MailKind.Due when state.Due is null || state.DueSetAt != mail.Version => false,
            MailKind.Turn or MailKind.Reminder or MailKind.Due => state.WaitsFor(mail.Holder.ToParty()!.Value),
            MailKind.DeletionAsked => state.IsDeletionAsked,
            MailKind.Deletion => state.DeleteOn is not null,
            _ => mail.Kind == MailKind.Signed,
        };

    /// <summary>Returns what is left to do: a later try, or the reminder.</summary>
    private async Task<MailRow?> DeliverAsync(MailRow mail, CancellationToken stop)
    {
        var loaded = await journal.LoadAsync(mail.SessionId);
        if (loaded.Value is not { } state)
        {
            return Retry(mail);
        }

        await addresses.DropOutdatedAsync(state.Id, state.LinkOf);
        var isATurn = mail.Kind is MailKind.Turn or MailKind.Reminder;
        if (await addresses.FindAsync(state.Id, mail.Holder) is not { } to
            || !IsTrue(mail, to, state)
            || (isATurn && !await queue.KeepOnlyLatestTurnAsync(mail)))
        {
            return null;
        }

        return (isATurn ? await PutOffAsync(mail, state) : null) ?? await SendAsync(mail, to, state, stop);
    }

    /// <summary>Null once the party has been away for long enough.</summary>
    private async Task<MailRow?> PutOffAsync(MailRow mail, SessionState state)
    {
        var (party, delay) = (mail.Holder.ToParty()!.Value, TimeSpan.FromSeconds(settings.DelaySeconds));
        if (await absences.IsHereAsync(state.Id, party))
        {
            return mail with
            {
                SeenAt = Now,
                DueAt = In(TimeSpan.FromSeconds(Math.Clamp(settings.DelaySeconds, 1, 60))),
            };
        }

        DateTimeOffset[] signsOfLife =
        [
            state.Secrets[party].WaitedSince ?? default,
            absences.LeftAt(state.Id, party),
            DateTimeOffset.FromUnixTimeMilliseconds(mail.SeenAt),
        ];
        return (signsOfLife.Max() + delay).ToUnixTimeMilliseconds() is var due && due > Now
            ? mail with { DueAt = due }
            : null;
    }

    private async Task<MailRow?> SendAsync(MailRow mail, AddressRow to, SessionState state, CancellationToken stop)
    {
        // Made only now, so that it is never stored.
        var secret =
            mail.Kind is MailKind.Confirmation or MailKind.Recovery ? courier.SecretAfter(to.SecretHash) : null;
        if (secret is not null
            && !await addresses.SetSecretAsync(to, LinkSecrets.Hash(secret), In(MailTimes.LifeOf(mail.Kind))))
        {
            return null;
        }

        var day = mail.Kind == MailKind.Due ? state.Due!.On.ToDateTime(default) : state.DeleteOn?.UtcDateTime;
        var delivery = await courier.SendAsync(Letter.Of(mail.Kind, to, server.Own, secret, day), to, stop);
        if (mail.Kind == MailKind.Confirmation && MailTimes.IsGivenUp(delivery, mail.Failures))
        {
            await addresses.SetSecretAsync(to, null, In(MailTimes.LifeOf(mail.Kind)));
        }

        return delivery switch
        {
            Delivery.TryLater => Retry(mail),
            Delivery.Sent when mail.Kind == MailKind.Turn =>
                mail with
                {
                    Kind = MailKind.Reminder,
                    Failures = 0,
                    DueAt = In(TimeSpan.FromSeconds(settings.ReminderSeconds)),
                },
            _ => null,
        };
    }

    private MailRow? Retry(MailRow mail) =>
        MailTimes.WaitAfter(mail.Failures) is { } wait
            ? mail with { Failures = mail.Failures + 1, DueAt = In(wait) }
            : null;

    // An address that nobody confirmed may be a stranger's.
    private async Task TidyAsync()
    {
        if (journal.Now - tidiedAt > TimeSpan.FromHours(1))
        {
            var now = Now;
            await addresses.DropAsync(row => !row.Confirmed && row.SecretUntil > 0 && row.SecretUntil < now);
            await deskMail.DropUnconfirmedAsync(now);
            await addresses.DropTalliesAsync(In(TimeSpan.FromDays(-1)));
            tidiedAt = journal.Now;
        }
    }

    private long In(TimeSpan wait) => Now + (long)wait.TotalMilliseconds;
}
