using NegotiationApp.Storage.Tables;

namespace NegotiationApp.Server.Mail;

internal static class MailTimes
{
    // With the waits below, about three days.
    private const int MostFailures = 84;

    public static TimeSpan ToConnect => TimeSpan.FromSeconds(30);

    /// <summary>RFC 5321, 4.5.3.2, gives a server five minutes to greet.</summary>
    public static TimeSpan ToGreet => TimeSpan.FromMinutes(5);

    /// <summary>
    /// It gives five for the envelope, and ten after the text. Giving up sooner would send the mail twice.
    /// </summary>
    public static TimeSpan ToAccept => TimeSpan.FromMinutes(15);

    /// <summary>How long a node has to send a mail before another may.</summary>
    public static TimeSpan Claim => ToConnect + ToGreet + ToAccept + TimeSpan.FromMinutes(1);

    public static TimeSpan LongestWait => TimeSpan.FromHours(1);

    /// <summary>How long the link in a mail works.</summary>
    public static TimeSpan LifeOf(MailKind kind) =>
        kind == MailKind.Confirmation ? TimeSpan.FromDays(2) : TimeSpan.FromHours(1);

    /// <summary>Null once it is time to give up.</summary>
    public static TimeSpan? WaitAfter(int failures) =>
        failures < MostFailures
            ? TimeSpan.FromSeconds(Math.Min(Math.Pow(2, failures), LongestWait.TotalSeconds))
            : null;

    public static bool IsGivenUp(Delivery delivery, int failures) =>
        delivery == Delivery.Refused || (delivery == Delivery.TryLater && WaitAfter(failures) is null);
}
