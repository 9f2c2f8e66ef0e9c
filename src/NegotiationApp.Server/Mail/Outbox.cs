using NegotiationApp.Storage.Tables;

namespace NegotiationApp.Server.Mail;

/// <summary>
/// The mails that a step causes. They are stored in its commit, so neither can exist without the other.
/// </summary>
internal sealed class Outbox(MailOptions settings)
{
    private static readonly int[] DaysAroundADueDate = [-1, 1];
    private static readonly TimeOnly Noon = new(12, 0);

    public IEnumerable<MailRow> CausedBy(SessionState before, SessionState after) =>
        settings.IsOn && !after.Setup.Practice && before.Version > 0
            ? Enum.GetValues<Holder>()
                .SelectMany(holder =>
                    Kinds(before, after, holder.ToParty()).Select(kind => Queue(after, holder, kind, after.At)))
                .Concat(DueReminders(after))
            : [];

    public MailRow Queue(SessionState state, Holder holder, MailKind kind, DateTimeOffset now) => new(
        state.Id,
        holder,
        state.LinkOf(holder.ToParty()),
        kind,
        state.Version,
        now.AddSeconds(kind == MailKind.Turn ? settings.DelaySeconds : 0).ToUnixTimeMilliseconds());

    // One on the day before, and one on the day after. Each goes only to someone who is waited for by then.
    private IEnumerable<MailRow> DueReminders(SessionState state) => state is { Due.On: var day } && state.DueSetAt == state.Version
        ? from party in Parties.Both
          from offset in DaysAroundADueDate
          let at = new DateTimeOffset(day.AddDays(offset), Noon, TimeSpan.Zero)
          select Queue(state, Holders.Of(party), MailKind.Due, at)
        : [];

    private static IEnumerable<MailKind> Kinds(SessionState before, SessionState after, Party? holder)
    {
        // One question after another is a single turn and gets one mail. A new phase after the party's move is a new
        // turn.
        if (holder is { } party && after.Secrets[party].WaitedSince is { } since
            && (before.Secrets[party].WaitedSince is null
                || (before.Phase != after.Phase && since != before.Secrets[party].WaitedSince)))
        {
            yield return MailKind.Turn;
        }

        if (after.Phase == Phase.Signed && before.Phase != Phase.Signed)
        {
            yield return MailKind.Signed;
        }

        if (after.DeleteOn is not null && after.DeleteOn != before.DeleteOn)
        {
            yield return MailKind.Deletion;
        }

        if (holder is null && after.IsDeletionAsked && !before.IsDeletionAsked)
        {
            yield return MailKind.DeletionAsked;
        }

        if (after.LinkOf(holder) != before.LinkOf(holder))
        {
            yield return MailKind.Check;
        }
    }
}
