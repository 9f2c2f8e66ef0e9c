using NegotiationApp.Core.Views;
using NegotiationApp.Server.Sessions;
using NegotiationApp.Storage;
using NegotiationApp.Storage.Tables;

namespace NegotiationApp.Server.Desks;

/// <summary>What a desk shows of each of its cases.</summary>
internal sealed class DeskListing(MessageStore messages, SeatService seats, SessionService sessions, Journal journal)
{
    /// <param name="isListed">Is given a row, and whether its case has a new message.</param>
    public async Task<Result<List<DeskCase>>> OfAsync(string desk, List<DeskCaseRow> rows, Func<DeskCaseRow, bool, bool> isListed)
    {
        var cases = new List<DeskCase>();
        var unread = await messages.UnreadByMediatorAsync(rows.ConvertAll(row => row.SessionId));
        foreach (var row in rows.Where(row => isListed(row, unread.Contains(row.SessionId))).OrderByDescending(row => row.SessionId))
        {
            var listed = await CaseOfAsync(desk, row);
            if (listed.Refusal is { Kind: RefusalKind.Unavailable })
            {
                return listed.Refusal;
            }

            if (listed.Value is { } each)
            {
                cases.Add(each with { HasNewMessage = !each.IsLocked && unread.Contains(each.Id) });
            }
        }

        return cases;
    }

    private async Task<Result<DeskCase>> CaseOfAsync(string desk, DeskCaseRow row)
    {
        var token = DeskSeal.Open(desk, row.Sealed);
        var mediator = await seats.OpenAsync(token);
        var view = mediator.Refusal ?? await sessions.ViewAsync(mediator.Value!);
        DeskCase Blank() => DeskCase.Of(Viewing.ViewFor(new SessionState(row.SessionId), null), token, row.Archived);

        return view.Refusal switch
        {
            null => DeskCase.Of(view.Value!, token, row.Archived),
            var refusal when refusal == Outages.SetAside => Blank() with { Title = $"{row.SessionId}", SetAside = true },
            { Kind: RefusalKind.UnknownLink } =>
                (await journal.LoadAsync(row.SessionId)).Map(state => Blank() with { Title = state.Setup.Title, IsLocked = true }),
            var refusal => refusal,
        };
    }
}
