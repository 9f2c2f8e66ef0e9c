using System.Text;
using Bunit;
using Microsoft.AspNetCore.Components;
using MudBlazor.Services;
using NegotiationApp.Server.Hosting;
using NegotiationApp.Server.Sessions;
using NegotiationApp.Web.Interop;
using NegotiationApp.Web.Live;
using NegotiationApp.Web.Seats;
using NegotiationApp.Web.Shell;

namespace Web.Tests.Support;

/// <summary>Renders the real pages with bUnit, over a test server's own services.</summary>
internal sealed class Screens : BunitContext
{
    public Screens(TestServer server, Words words = null)
    {
        JSInterop.Mode = JSRuntimeMode.Loose;
        JSInterop.Setup<bool>("undercut.remembers", _ => true).SetResult(true);
        Services.AddMudServices()
            .AddSingleton(words ?? Words.English)
            .AddScoped<Browser>()
            .AddScoped<Handover>()
            .AddScoped<Links>()
            .AddScoped<CircuitConnection>();

        // The fallback serves components, but not the constructors of the services above.
        foreach (var shared in new[] { typeof(IHouseRules), typeof(ISeats) })
        {
            Services.AddSingleton(shared, server.Services.GetRequiredService(shared));
        }

        Services.AddFallbackServiceProvider(server.Services.CreateScope().ServiceProvider);
        DefaultWaitTimeout = HubClient.Deadline;
        Overlays = Render<MainLayout>();
    }

    public IRenderedComponent<MainLayout> Overlays { get; }

    /// <summary>Everything that can be opened from a party's menu, and from the pages that it leads to.</summary>
    public static async Task<string> ReadMenuAsync(IRenderedComponent<SessionHost> page)
    {
        const string InMenu = ".menu .entry", Further = "[data-detour] > .rows.accented > .entry";
        var seen = new StringBuilder();
        async Task ReadAsync(string entries, int at)
        {
            await page.InvokeAsync(() => page.FindAll(entries)[at].ClickAsync());
            seen.Append(page.WaitForElement("[data-detour]").OuterHtml);
            for (var next = 0; entries == InMenu && next < page.FindAll(Further).Count; next++)
            {
                await ReadAsync(Further, next);
            }

            await page.PressAsync("Back");
        }

        for (var at = 0; at < page.FindAll(InMenu).Count; at++)
        {
            await ReadAsync(InMenu, at);
        }

        return seen.ToString();
    }

    /// <summary>A viewer's page. Its menus and dialogs are drawn in <see cref="Overlays"/>.</summary>
    public IRenderedComponent<SessionHost> Open(Client viewer) => Open<ViewerPage>(viewer, "[data-version], .card h1");

    public IRenderedComponent<SessionHost> Open<T>(Client viewer, string shown = "[data-version]")
        where T : IComponent
    {
        var page = Render<SessionHost>(host => host.Add(h => h.Token, viewer.Token).AddChildContent<T>());
        page.WaitForElement(shown);
        return page;
    }
}

internal static class Rendered
{
    public static void WaitFor<T>(this IRenderedComponent<T> page, JsonNode view)
        where T : IComponent => page.WaitForElement($"[data-version='{view["version"]}']");

    public static void WaitForText<T>(this IRenderedComponent<T> page, string text)
        where T : IComponent => page.WaitForAssertion(() => Assert.Contains(text, page.Text()));

    public static string Text<T>(this IRenderedComponent<T> page)
        where T : IComponent =>
            string.Join(
                ' ', string.Concat(page.Nodes.Select(node => node.TextContent))
                    .Split((char[])null, StringSplitOptions.RemoveEmptyEntries));

    // These find and act in one turn of the renderer, because a live update in between would retire the element's
    // handler.
    public static Task PressAsync<T>(this IRenderedComponent<T> page, string label)
        where T : IComponent =>
            page.InvokeAsync(() =>
                page.FindAll("button, [role=tab], [role=menuitem]")
                    .First(button => button.TextContent.Trim().StartsWith(label, StringComparison.Ordinal))
                    .ClickAsync());

    public static Task ChangeAsync<T>(this IRenderedComponent<T> page, string selector, string value = null, int index = 0)
        where T : IComponent =>
            page.InvokeAsync(() => page.FindAll(selector)[index].ChangeAsync(new() { Value = value }));

    public static Task TypeAsync<T>(this IRenderedComponent<T> page, string selector, string value, int index = 0)
        where T : IComponent =>
            page.InvokeAsync(() => page.FindAll(selector)[index].InputAsync(new() { Value = value }));

    public static Task UnfoldAsync<T>(this IRenderedComponent<T> page)
        where T : IComponent => page.InvokeAsync(() =>
        {
            while (page.FindAll(".fold > button[aria-expanded=false]") is [var closed, ..])
            {
                closed.Click();
            }
        });
}
