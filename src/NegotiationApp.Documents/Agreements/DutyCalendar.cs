using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Serialization;

namespace NegotiationApp.Documents.Agreements;

/// <summary>
/// The dates of a signed settlement as a calendar file: a party's own, or both parties' for the mediator.
/// </summary>
internal static class DutyCalendar
{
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
            if (duty.By is { } date && duty.Who == (view.You ?? duty.Who))
            {
                var what = view.You is null ? $"{view.NameOf(duty.Who)}: {words[duty.What]}" : words[duty.What];
                calendar.Events.Add(new CalendarEvent
                {
                    // The same every time, so that importing the file twice adds nothing.
                    Uid = $"{view.Id:N}-{at}",
                    DtStamp = new CalDateTime(signedAt),
                    Start = new CalDateTime(date),
                    End = new CalDateTime(date.AddDays(1)),
                    Summary = Words.WithoutIsolates(what),
                });
            }
        }

        return calendar.Events.Count == 0
            ? Refusal.Conflict(RefusalCode.NoDates)
            : Encoding.UTF8.GetBytes(new CalendarSerializer().SerializeToString(calendar)!);
    }
}
