using MudBlazor;

namespace NegotiationApp.Web.Shell;

/// <summary>
/// Shape and type. Colours are in wwwroot/css/theme.css, where the browser picks light or dark before the first paint.
/// </summary>
internal static class Theme
{
    public static MudTheme Undercut { get; } = new()
    {
        LayoutProperties = new() { DefaultBorderRadius = "12px" },
        Typography = new()
        {
            Default = new DefaultTypography
            {
                FontFamily = ["Inter", "system-ui", "sans-serif"],
                FontSize = "1rem",
                LineHeight = "1.5",
                LetterSpacing = "0",
            },
            Button = new ButtonTypography
            {
                FontSize = "1rem",
                FontWeight = "600",
                LineHeight = "1.25",
                TextTransform = "none",
                LetterSpacing = "0",
            },
        },
    };
}
