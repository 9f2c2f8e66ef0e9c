using NegotiationApp.Storage.Tables;

namespace NegotiationApp.Server.Mail;

/// <summary>A mail's words. A mailbox may be shared, so they hold nothing that anyone typed, and no token.</summary>
internal sealed record Letter(string Subject, string Body)
{
    /// <summary>The address behind a mail program's own button for stopping mail.</summary>
    public string? Unsubscribe { get; init; }

    /// <summary>The one in its link, if it confirms or recovers.</summary>
    public string? Secret { get; init; }

    /// <param name="secret">Of a confirmation or a recovery.</param>
    /// <param name="day">Of a due date or a deletion.</param>
    public static Letter Of(MailKind kind, AddressRow to, Uri server, string? secret, DateTime? day)
    {
        var words = Words.For(to.Language);
        var seat = $"{server}open/{to.SessionId}/{(int)to.Holder}";
        var (subject, text, link) = kind switch
        {
            MailKind.Confirmation => (
                words.Say("Please confirm your address"),
                words.Say("Someone asked for Undercut's notices at this address. If it was you, open this link within two days and press the button. If not, you need do nothing."),
                $"{server}confirm#{secret}"),
            MailKind.Recovery => (
                words.Say("Your way back in"),
                words.Say("Someone asked for a way back to your seat. This link works once, for one hour, and replaces your old link. If it was not you, you need do nothing."),
                $"{server}recover#{secret}"),
            MailKind.DeskRecovery => (
                words.Say("Your way back in"),
                words.Say("Someone asked for a way back to your desk. This link works once, for one hour, and replaces your old link. If it was not you, you need do nothing."),
                $"{server}recover-desk#{secret}"),
            MailKind.Due => (
                words.Say("It is still your turn"),
                words.Say("Your next step was asked for by {0:D}. Nothing is decided if that day passes. Open this link in the browser that you used before.", day),
                seat),
            MailKind.Turn =>
                (words.Say("It is your turn"), words.Say(
                    "It is your turn. Open this link in the browser that you used before."), seat),
            MailKind.Reminder =>
                (words.Say("It is still your turn"), words.Say("It is still your turn. Open this link in the browser that you used before."), seat),
            MailKind.Signed =>
                (words.Say("The agreement is signed"), words.Say(
                    "Both have signed. To keep a copy, open this link in the browser that you used before."), seat),
            MailKind.DeletionAsked => (
                words.Say("Someone asks to delete a session"),
                words.Say("One party has asked to delete a session that you mediate. If the other asks too, it goes at once, with your notes. To download them, open this link in the browser that you used before."),
                seat),
            _ => (
                words.Say("A session is about to be deleted"),
                words.Say(
                    "A session has not been used for a long time, and will be deleted on {0:D}. To keep it, open this link in the browser that you used before.",
                    day),
                seat),
        };
        return new(
            $"Undercut: {subject}",
            $"{text}\n\n{link}\n\n{words.Say("To get no more of these mails:")}\n{server}stop#{to.StopSecret}\n")
        {
            Unsubscribe = $"{server}api/v1/unsubscriptions/{to.StopSecret}",
            Secret = secret,
        };
    }
}
