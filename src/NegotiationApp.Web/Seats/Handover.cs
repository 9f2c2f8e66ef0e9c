namespace NegotiationApp.Web.Seats;

/// <summary>
/// Swaps an invitation or a personal link for a new link. The browser is told the new one before the old one is spent,
/// so a connection that drops in between does not lose the seat.
/// </summary>
internal sealed class Handover(Browser browser, ISeats seats)
{
    public async Task<Result<string>> ClaimAsync(string invitation) =>
        await seats.ClaimAsync(invitation, await BeginAsync(invitation));

    public async Task<Result<string>> ReplaceLinkAsync(LiveSession session) =>
        await session.Link.ReplaceAsync(await BeginAsync(session.Token));

    /// <summary>The link for which this browser swapped a secret without hearing back, if that went through.</summary>
    public async Task<string?> ResumeAsync(string spent) =>
        await browser.HandedOverAsync(spent) is { } token && await RememberAsync(token) ? token : null;

    /// <summary>Has this browser remember a new link. False if it opens no session.</summary>
    public async Task<bool> RememberAsync(string token)
    {
        if ((await seats.OpenAsync(token)).Value is not { } link || (await link.ViewAsync()).Value is not { } view)
        {
            return false;
        }

        await browser.RememberAsync(view, token);
        return true;
    }

    /// <summary>A new secret, which this browser now knows to take the place of another.</summary>
    public async Task<string> BeginAsync(string secret)
    {
        var token = seats.NewToken();
        await browser.BeginHandoverAsync(secret, token);
        return token;
    }

    /// <summary>Where to go for a seat that this browser has just been told of.</summary>
    public async Task<string> AddressOfAsync(string token) =>
        await browser.BorrowedSeatAsync() is null ? Links.Session(token) : Links.SessionWithoutSecret;

    /// <summary>The secret in the address or, on a borrowed device, the one that the tab holds.</summary>
    public async Task<string> SecretAsync(Links page) =>
        page.Secret.Length > 0 ? page.Secret : await browser.BorrowedSeatAsync() ?? "";
}
