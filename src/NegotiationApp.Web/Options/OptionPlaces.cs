namespace NegotiationApp.Web.Options;

/// <summary>The places on a trail that are about one option.</summary>
internal static class OptionPlaces
{
    private const string Detail = "/option/";
    private const string Editor = "/option-editor/";

    public static string Of(OptionView offer) => $"{Detail}{offer.Id}";

    /// <param name="source">Null starts from the case as it is.</param>
    public static string Editing(OptionView? source) => $"{Editor}{source?.Id}";

    public static bool IsEditor(string place) => place.StartsWith(Editor, StringComparison.Ordinal);

    /// <summary>The option that a place shows, or that its editor starts from.</summary>
    public static OptionView? At(string place, SessionView view) =>
        view.Options.FirstOrDefault(offer => place == Of(offer) || place == Editing(offer));

    // An editor stays open if its source is removed, since it may hold typing.
    public static bool Exists(string place, SessionView view) =>
        !view.Phase.IsOver() && (place == Where.Options || IsEditor(place) || At(place, view) is not null);
}
