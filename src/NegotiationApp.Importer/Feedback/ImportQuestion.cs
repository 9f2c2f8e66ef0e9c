namespace NegotiationApp.Importer.Feedback;

/// <summary>The doubt that matters most. Its first choice is what was assumed.</summary>
/// <param name="Warning">The one of the list's warnings that says the same.</param>
internal sealed record ImportQuestion(string Text, string Warning, IReadOnlyList<ImportChoice> Choices);

internal sealed record ImportChoice(string Label, string Answer);

/// <summary>An answer names a column by its heading, so that it holds for every table and sheet of a file.</summary>
internal static class ImportAnswer
{
    public const string DecimalComma = "decimal:comma";
    public const string DecimalPoint = "decimal:point";
    public const string LatestRows = "rows:latest";
    public const string EveryRow = "rows:all";
    public const string OneFigure = "spaced:one";
    public const string TwoFigures = "spaced:two";
    public const string FiguresAreValues = "names:values";
    public const string FiguresAreNames = "names:whole";
    public const string KeepForeign = "foreign:keep";
    public const string DropForeign = "foreign:drop";

    /// <param name="line">The key that the line has in a reading.</param>
    public static string Of(LineMark mark, string line) => $"line:{line}:{mark.ToString().ToLowerInvariant()}";

    public static string Of(LineField field, string line, string text) => $"set:{line}:{field.ToString().ToLowerInvariant()}:{text}";

    public static string Of(Role role, string column) => $"{role.ToString().ToLowerInvariant()}:{column}";
}
