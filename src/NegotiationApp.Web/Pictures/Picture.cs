using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Microsoft.AspNetCore.Components;

namespace NegotiationApp.Web.Pictures;

/// <summary>
/// Pictures are fragments, and no components, since a page has dozens and Blazor keeps buffers for each component.
/// A name always stands beside one, so screen readers skip it.
/// </summary>
internal static class Picture
{
    // An item is shared by every view of its session, so its name is looked up once.
    private static readonly ConditionalWeakTable<Item, string> Icons = [];

    /// <summary>Its photo, or else an icon, or else its initial.</summary>
    public static RenderFragment Of(Item item) => builder =>
    {
        if (item.Photo is { } photo)
        {
            builder.OpenElement(0, "private-photo");
            builder.SetKey(photo);
            builder.AddAttribute(1, "class", "picture");
            builder.AddAttribute(2, "photo", photo);
            builder.CloseElement();
            return;
        }

        var icon = Icons.GetValue(item, IconOf);
        builder.OpenElement(3, "span");
        builder.AddAttribute(4, "class", icon is "" ? "picture" : $"picture icon i-{icon}");
        builder.AddAttribute(5, "aria-hidden", "true");
        builder.AddAttribute(6, "data-initial", icon is "" ? InitialOf(item.Name) : null);
        builder.CloseElement();
    };

    /// <summary>On a tile, as a thing would be.</summary>
    public static RenderFragment Of(Sign sign) => Drawn($"picture icon i-{sign}");

    /// <summary>By itself, at the size of the text beside it.</summary>
    public static RenderFragment Inline(Sign sign) => Drawn($"sign icon i-{sign}");

    private static RenderFragment Drawn(string classes) =>
        builder => builder.AddMarkupContent(0, $"""<span class="{classes}" aria-hidden="true"></span>""");

    private static string IconOf(Item item) => Line.Of(item).Match(
        thing: _ => IconTable.For(item.Name) ?? "",
        loan: _ => $"{Sign.Bank}",
        account: _ => $"{Sign.Bank}",
        pension: _ => $"{Sign.ClockOutline}",
        debt: _ => $"{Sign.CreditCardOutline}",
        credit: _ => $"{Sign.HandCoinOutline}");

    private static string InitialOf(string name) =>
        name.EnumerateRunes().Where(Rune.IsLetter).Select(letter => $"{Rune.ToUpperInvariant(letter)}").FirstOrDefault()
        ?? StringInfo.GetNextTextElement(name);
}
