using NegotiationApp.Storage;
using NegotiationApp.Storage.Tables;

namespace NegotiationApp.Server.Mail;

/// <summary>A person's own choice about mail.</summary>
internal sealed class Subscriptions(
    MailOptions settings, AddressStore addresses, Outbox outbox, Journal journal, Outages outages)
{
    public const int MostADayForASeat = 5;
    public const int MostADayForAnAddress = 10;

    public Task<Result<MailChoice>> ChoiceAsync(Viewer viewer) => AdmittedAsync(viewer, async _ =>
        await addresses.FindAsync(viewer.Session, Holders.Of(viewer.Party)) is { } row && row.Link == viewer.Link
            ? new MailChoice(row.Address, row.Confirmed, row.Recovery) { Undeliverable = row.IsUndeliverable() }
            : MailChoice.Off);

    public Task<Result<MailChoice>> ChooseAsync(Viewer viewer, MailRequest? request) =>
        AdmittedAsync(viewer, async state =>
        {
            var holder = Holders.Of(viewer.Party);
            if (request is null)
            {
                await addresses.DropAsync(viewer.Session, holder);
                return MailChoice.Off;
            }

            var address = !settings.IsOn ? Refusal.Conflict(RefusalCode.NoMail) : Addresses.Parse(request.Address);
            if (address.Refused || !await MayAskAsync(address.Value, $"{viewer.Session}/{holder}"))
            {
                return address.Refusal ?? new Refusal(RefusalKind.TooFast, RefusalCode.TooManyMails);
            }

            var row = new AddressRow
            {
                SessionId = viewer.Session,
                Holder = holder,
                Link = viewer.Link,
                Address = address.Value,
                Language = Words.For(request.Language).Language,
                Recovery = request.Recovery,
                StopSecret = LinkSecrets.New(),
            };
            await addresses.DropAsync(viewer.Session, holder);
            return await addresses.AddAsync(row, outbox.Queue(state, holder, MailKind.Confirmation, journal.Now))
                ? new MailChoice(row.Address, false, row.Recovery)
                : Refusal.Conflict(RefusalCode.ChangingTooFast);
        });

    /// <summary>Counted in the database, so that neither a restart nor another node allows more.</summary>
    /// <param name="asker">Names a seat or a desk.</param>
    public Task<bool> MayAskAsync(string address, string asker) => addresses.TallyAsync(
        journal.Now.ToUnixTimeMilliseconds(),
        journal.Now.AddDays(-1).ToUnixTimeMilliseconds(),
        (LinkSecrets.Hash(asker)[..16], MostADayForASeat),
        (Addresses.TallyKey(address), MostADayForAnAddress));

    private Task<Result<MailChoice>> AdmittedAsync(Viewer viewer, Func<SessionState, Task<Result<MailChoice>>> work) =>
        outages.GuardAsync(async () =>
        {
            var loaded = await journal.LoadAsync(viewer.Session);
            var state = loaded.Refusal ?? viewer.Admit(loaded.Value);
            return state.Refusal ?? await work(state.Value!);
        });
}
