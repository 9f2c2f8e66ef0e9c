using System.Text.RegularExpressions;

namespace NegotiationApp.Importer.Language;

internal static class KeepsakeWords
{
    private static readonly Regex Copyable = new($@"\b({Vocabulary.AnyOf("Copyable")})\b");
    private static readonly Regex NotCopyable = new($@"\b({Vocabulary.AnyOf("NotCopyable")})\b");

    // What the camera calls a thing until it is named.
    private static readonly Regex Unnamed = new(@"^\p{L}+ \d+( \(\d+\))?$");

    /// <summary>Photographs, letters and films.</summary>
    public static bool LooksCopyable(string name) =>
        Vocabulary.Bare(name) is var words && Copyable.IsMatch(words) && !NotCopyable.IsMatch(words) && !Unnamed.IsMatch(name);
}
