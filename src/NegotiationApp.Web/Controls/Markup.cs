using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace NegotiationApp.Web.Controls;

internal static partial class Markup
{
    /// <summary>
    /// Like <see cref="Words.Say"/>, for a sentence with **bold** parts or with components among its data. Typed text
    /// stays text, and is isolated, so that a right-to-left name cannot reorder what stands beside it.
    /// </summary>
    public static RenderFragment Rich(this Words words, string english, params object?[] data) => builder =>
    {
        foreach (var (at, part) in words.Translate(english).Split("**").Index())
        {
            var content = Filled(words, part, data);
            builder.AddContent(0, at % 2 == 1 ? Inside("strong", content) : content);
        }
    };

    private static RenderFragment Filled(Words words, string pattern, object?[] data) => builder =>
    {
        foreach (var piece in Placeholder().Split(pattern))
        {
            var datum = piece is ['{', >= '0' and <= '9' and var digit, ..] ? data[digit - '0'] : null;
            builder.AddContent(0, datum switch
            {
                RenderFragment fragment => fragment,
                string typed => Inside("bdi", Text(typed)),
                _ => Text(string.Format(words, piece, data)),
            });
        }
    };

    private static RenderFragment Text(string text) => builder => builder.AddContent(0, text);

    private static RenderFragment Inside(string element, RenderFragment content) => (RenderTreeBuilder builder) =>
    {
        builder.OpenElement(0, element);
        builder.AddContent(1, content);
        builder.CloseElement();
    };

    [GeneratedRegex(@"(\{[0-9](?::[^}]*)?\})")]
    private static partial Regex Placeholder();
}
