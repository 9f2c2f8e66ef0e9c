namespace NegotiationApp.Web.Common;

/// <summary>
/// Swaps an invitation or a personal link for a new link. The browser is told the new one before the old one is spent,
/// so a connection that drops in between does not lose the seat.
/// </summary>
internal sealed class Handover(Browser browser, SeatService seats, SessionService sessions)
{
    public async Task<Result<string>> ClaimAsync(string invitation) => await seats.ClaimAsync(invitation, await BeginAsync(invitation));

    public async Task<Result<string>> ReplaceLinkAsync(LiveSession session) => await seats.ReplaceLinkAsync(session.Viewer, await BeginAsync(session.Token));

    /// <summary>The link for which this browser swapped a secret without hearing back, if that went through.</summary>
    public async Task<string?> ResumeAsync(string spent)
    {
        if (await browser.HandedOverAsync(spent) is not { } token || (await seats.OpenAsync(token)).Value is not { } viewer || (await sessions.ViewAsync(viewer)).Value is not { } view)
        {
            return null;
        }

        await browser.RememberAsync(view, token);
        return token;
    }

    private async Task<string> BeginAsync(string secret)
    {
        var token = Secrets.New();
        await browser.BeginHandoverAsync(secret, token);
        return token;
    }
}
