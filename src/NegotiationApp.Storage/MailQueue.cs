namespace NegotiationApp.Storage;

/// <summary>Mails that are waiting for their time.</summary>
internal sealed class MailQueue(Database database, Writer writer)
{
    private const int Batch = 100;

    public Task AddAsync(IEnumerable<MailRow> mails) => writer.InsertAsync(mails);

    /// <summary>Those that are due and have an address. Those that have none are dropped.</summary>
    public async Task<List<MailRow>> DueAsync(long now)
    {
        await using var reader = database.Open();
        if (!await reader.Mails.AnyAsync(mail => mail.DueAt <= now))
        {
            return [];
        }

        await writer.RunAsync(db => db.Mails
            .Where(mail =>
                mail.DueAt <= now
                    && !db.Addresses.Any(row => row.SessionId == mail.SessionId && row.Holder == mail.Holder))
            .ExecuteDeleteAsync());
        return await reader.Mails
            .Where(mail => mail.DueAt <= now)
            .OrderBy(mail => mail.DueAt)
            .Take(Batch)
            .ToListAsync();
    }

    /// <summary>True for only one node. If that node dies, the mail falls due again.</summary>
    public async Task<bool> ClaimAsync(MailRow mail, long until) => await writer.RunAsync(db => db.Mails
        .Where(row => row.Id == mail.Id && row.DueAt == mail.DueAt)
        .ExecuteUpdateAsync(row => row.SetProperty(each => each.DueAt, until))) > 0;

    /// <summary>Replaces a mail by what is left to do of it, if anything.</summary>
    public Task SettleAsync(MailRow mail, MailRow? left) => writer.RunAsync(db => left is null
        ? db.Mails.Where(row => row.Id == mail.Id).ExecuteDeleteAsync()
        : db.Mails.Where(row => row.Id == mail.Id).ExecuteUpdateAsync(row => row
            .SetProperty(each => each.Kind, left.Kind)
            .SetProperty(each => each.DueAt, left.DueAt)
            .SetProperty(each => each.Failures, left.Failures)
            .SetProperty(each => each.SeenAt, left.SeenAt)));

    /// <summary>Drops what is left of a person's turns before this one. False if this is itself such a turn.</summary>
    public Task<bool> KeepOnlyLatestTurnAsync(MailRow mail) => writer.RunAsync(async db =>
    {
        var turns = db.Mails.Where(row => row.SessionId == mail.SessionId && row.Holder == mail.Holder
            && (row.Kind == MailKind.Turn || row.Kind == MailKind.Reminder));
        var latest = await turns
            .OrderByDescending(row => row.Version)
            .ThenByDescending(row => row.Kind)
            .ThenBy(row => row.Id)
            .Select(row => row.Id)
            .FirstOrDefaultAsync();
        await turns.Where(row => row.Id != latest).ExecuteDeleteAsync();
        return latest == mail.Id;
    });
}
