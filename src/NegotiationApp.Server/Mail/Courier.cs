using Microsoft.Extensions.Caching.Memory;
using NegotiationApp.Storage.Tables;

namespace NegotiationApp.Server.Mail;

internal enum Delivery
{
    Sent,

    /// <summary>The server will never take this mail.</summary>
    Refused,
    TryLater,
}

/// <summary>Hands a letter to the mail server, and logs why if that fails.</summary>
internal sealed partial class Courier(Smtp smtp, ILogger<Courier> logger) : IDisposable
{
    private readonly MemoryCache unsent = new(new MemoryCacheOptions());

    /// <summary>
    /// The secret for a mail's link. A try that seemed to fail may have arrived, so the next one carries the same
    /// secret. It is kept only in memory, since the database must not hold it.
    /// </summary>
    /// <param name="storedHash">Of the secret in the last mail to that address.</param>
    public string SecretAfter(string? storedHash) => unsent.Get<string>(storedHash ?? "") ?? LinkSecrets.New();

    public async Task<Delivery> SendAsync(Letter letter, AddressRow to, CancellationToken stop)
    {
        var fault = await smtp.SendAsync(letter, to.Address, stop);
        var delivery = fault is null ? Delivery.Sent : fault.IsFinal ? Delivery.Refused : Delivery.TryLater;
        if (fault is not null)
        {
            LogFailure(fault.Cause, fault.IsFinal ? "It is dropped." : "It will be tried again.");
        }

        if (letter.Secret is { } secret && delivery == Delivery.TryLater)
        {
            unsent.Set(LinkSecrets.Hash(secret), secret, 2 * MailTimes.LongestWait);
        }
        else if (letter.Secret is { } spent)
        {
            unsent.Remove(LinkSecrets.Hash(spent));
        }

        return delivery;
    }

    public void Dispose() => unsent.Dispose();

    [LoggerMessage(LogLevel.Warning, "A mail could not be sent. {Cause} {Next}")]
    private partial void LogFailure(string cause, string next);
}
