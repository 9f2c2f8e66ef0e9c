using System.Text;
using NegotiationApp.Contracts.Services;

namespace NegotiationApp.Documents.Agreements;

/// <summary>The mediator's own notes and each private word, as plain text. They are in no other download.</summary>
internal static class MediatorNotes
{
    public static byte[] AsText(SessionView view, IEnumerable<Message> messages, Words words)
    {
        var text = new StringBuilder(view.Title).AppendLine();
        foreach (var thread in messages.GroupBy(message => message.Party).OrderBy(thread => thread.Key))
        {
            var heading = thread.Key is { } party ? words.Say("A private word with {0}", view.NameOf(party)) : words.Say("Your notes");
            text.AppendLine().AppendLine(heading);
            foreach (var message in thread)
            {
                var when = words.Say("{0:%d} {0:MMMM} {0:yyyy} at {0:HH:mm} UTC", message.At.UtcDateTime);
                text.AppendLine().AppendJoin(", ", Author(message, view, words), when).AppendLine().AppendLine(message.Text);
            }
        }

        return [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text.ToString())];
    }

    public static string Author(Message message, SessionView view, Words words) => message switch
    {
        { FromMediator: false, Party: { } party } => message.At < view.Parties[party].SeatReissuedAt
            ? words.Say("{0}, before the seat was reissued", view.NameOf(party))
            : view.NameOf(party),
        _ => words[PhraseCode.TheMediator],
    };
}
