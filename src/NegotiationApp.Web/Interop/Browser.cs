using System.Text.Json;
using Microsoft.JSInterop;

namespace NegotiationApp.Web.Interop;

/// <summary>A session that this browser has joined. A null party is the mediator.</summary>
internal sealed record RememberedSeat(Guid Session, Party? Party, string Title, string Who, string Token);

/// <summary>The few things that only the browser can do: see browser.js and device.js in wwwroot/js.</summary>
internal sealed class Browser(IJSRuntime js)
{
    /// <summary>Streamed, since a mediator's list could outgrow one SignalR message.</summary>
    public async Task<IReadOnlyList<RememberedSeat>> SeatsAsync() =>
        await ReadJsonAsync<RememberedSeat[]>("undercut.seats") ?? [];

    public ValueTask RememberAsync(RememberedSeat seat) => js.InvokeVoidAsync("undercut.remember", AsJson(seat));

    public ValueTask RememberAsync(SessionView view, string token) =>
        RememberAsync(new RememberedSeat(
            view.Id, view.You, view.Title, view.You is { } you ? view.Parties[you].Name : "", token));

    public ValueTask<bool> RemembersAsync(string token) => js.InvokeAsync<bool>("undercut.remembers", token);

    /// <summary>From now on this tab keeps its seat to itself: in no cookie, and in no address.</summary>
    public ValueTask BorrowAsync() => js.InvokeVoidAsync("undercut.borrow");

    public ValueTask<string?> BorrowedSeatAsync() => js.InvokeAsync<string?>("undercut.borrowedSeat");

    public ValueTask ForgetAsync(string token) => js.InvokeVoidAsync("undercut.forget", token);

    public ValueTask BeginHandoverAsync(string from, string to) =>
        js.InvokeVoidAsync("undercut.beginHandover", from, to);

    public ValueTask<string?> HandedOverAsync(string from) => js.InvokeAsync<string?>("undercut.handedOver", from);

    /// <summary>The secret of the desk last opened in this browser.</summary>
    public ValueTask<string?> DeskAsync() => js.InvokeAsync<string?>("undercut.desk");

    public ValueTask RememberDeskAsync(string? secret) => js.InvokeVoidAsync("undercut.rememberDesk", secret);

    /// <summary>Forgets the desk and the mediator's link to each of its cases, and goes to the home page.</summary>
    public ValueTask ForgetDeskAsync(IEnumerable<Guid> cases) => js.InvokeVoidAsync("undercut.forgetDesk", AsJson(cases));

    /// <summary>The token with which this tab, or else this browser, last had a session open.</summary>
    public ValueTask<string?> TokenForAsync(Guid session) => js.InvokeAsync<string?>("undercut.tokenFor", session);

    public ValueTask ShowAddressAsync(string link) => js.InvokeVoidAsync("undercut.showAddress", link);

    /// <summary>Keeps unsent input through a reload of this tab. Null discards it.</summary>
    public ValueTask KeepDraftAsync<T>(string key, T? draft) =>
        js.InvokeVoidAsync("undercut.keepDraft", key, AsJson(draft));

    public Task<T?> DraftAsync<T>(string key) => ReadJsonAsync<T>("undercut.draft", key);

    /// <summary>
    /// The text of a field as UTF-8, or null if it is over the limit. A bound field would drop the connection on a long
    /// paste.
    /// </summary>
    public Task<byte[]?> ReadFieldAsync(string id, int limit) => ReadAsync("undercut.field", id, limit);

    // With the shared serializer, since each page's own would compile its own copy of the code for this type.
    private static JsonElement AsJson<T>(T value) =>
        JsonSerializer.SerializeToElement(value, JsonSerializerOptions.Web);

    private async Task<T?> ReadJsonAsync<T>(string function, string? argument = null) =>
        await ReadAsync(function, argument, 5_000_000) is { } json
            ? JsonSerializer.Deserialize<T>(json, JsonSerializerOptions.Web)
            : default;

    private async Task<byte[]?> ReadAsync(string function, string? argument, int limit)
    {
        await using var reference = await js.InvokeAsync<IJSStreamReference?>(function, argument);
        if (reference is null || reference.Length > limit)
        {
            return null;
        }

        await using var stream = await reference.OpenReadStreamAsync(limit);
        var bytes = new byte[reference.Length];
        await stream.ReadExactlyAsync(bytes);
        return bytes;
    }
}
