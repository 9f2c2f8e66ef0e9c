using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Serialization;

namespace NegotiationApp.Documents.Agreements;

/// <summary>
/// The dates of a signed settlement as a calendar file: what a party has to do and is to receive, or both parties'
/// duties for the mediator.
/// </summary>
internal static class DutyCalendar
{
    private const string Fold = "\r\n ";
    private const int MostBytesInALine = 75;

    public static Result<byte[]> Of(SessionView view, Words words)
    {
        if (view.Phase != Phase.Signed)
        {
            return Refusal.Conflict(RefusalCode.NotSignedYet);
        }

        var calendar = new Ical.Net.Calendar();
        var signedAt = view.Parties.Max(party => party.Signature!.At).UtcDateTime;
        foreach (var (at, duty) in Duties.In(view).Index())
        {
            if (duty.By is { } date && AsSeenBy(view, duty, words) is { } what)
            {
                calendar.Events.Add(new CalendarEvent
                {
                    // The same every time, so that importing the file twice adds nothing.
                    Uid = $"{view.Id:N}-{at}",
                    DtStamp = new CalDateTime(signedAt),
                    Start = new CalDateTime(date),
                    End = new CalDateTime(date.AddDays(1)),
                    Summary = Words.WithoutDirectionMarks(what),
                    Description = duty.What.Code is PhraseCode.DutyOffer ? AfterTheSale(view, words) : null,
                });
            }
        }

        return calendar.Events.Count == 0
            ? Refusal.Conflict(RefusalCode.NoDates)
            : Encoding.UTF8.GetBytes(Refolded(new CalendarSerializer().SerializeToString(calendar)!));
    }

    // What follows a sale has no date, so it stands on the day on which the thing is offered.
    private static string AfterTheSale(SessionView view, Words words)
    {
        var positions = Reckoning.Of(view.Facts).Positions;
        var proceeds = Parties.Both.Where(party => party != view.You?.Other() && positions[party].FromSales > 0)
            .Select(party => words.Say(
                "By the listed values, all sales together bring {0} about {1}.",
                view.NameOf(party),
                new Sum(positions[party].FromSales, view.Estate.Currency)));
        var payments = Duties.In(view).Where(duty => duty.What.Code is PhraseCode.DutyPayFromSale)
            .Select(duty => AsSeenBy(view, duty, words));
        return Words.WithoutDirectionMarks(string.Join('\n', proceeds.Concat(payments)));
    }

    private static string? AsSeenBy(SessionView view, Duty duty, Words words) =>
        view.You is null ? $"{view.NameOf(duty.Who)}: {words[duty.What]}"
        : view.You == duty.Who ? words[duty.What]
        : duty.Receiving is { } receiving ? words[receiving]
        : null;

    /// <summary>The library folds long lines by UTF-16 units, which cuts an emoji in two.</summary>
    private static string Refolded(string file)
    {
        var (folded, bytes) = (new StringBuilder(), 0);
        foreach (var rune in file.Replace(Fold, "", StringComparison.Ordinal).EnumerateRunes())
        {
            if (rune.Value is '\r' or '\n')
            {
                bytes = 0;
            }
            else if ((bytes += rune.Utf8SequenceLength) > MostBytesInALine)
            {
                folded.Append(Fold);
                bytes = 1 + rune.Utf8SequenceLength;
            }

            folded.Append(rune.ToString());
        }

        return folded.ToString();
    }
}
