using NegotiationApp.Storage.Tables;

namespace NegotiationApp.Server.Mail;

internal static class MailTimes
{
    // With the waits below, about three days.
    private const int MostFailures = 84;

    /// <summary>How long a node has to send a mail before another may.</summary>
    public static TimeSpan Claim => TimeSpan.FromMinutes(2);

    /// <summary>How long the link in a mail works.</summary>
    public static TimeSpan LifeOf(MailKind kind) => kind == MailKind.Confirmation ? TimeSpan.FromDays(2) : TimeSpan.FromHours(1);

    /// <summary>Null once it is time to give up.</summary>
    public static TimeSpan? WaitAfter(int failures) =>
        failures < MostFailures ? TimeSpan.FromSeconds(Math.Min(Math.Pow(2, failures), 3600)) : null;
}
