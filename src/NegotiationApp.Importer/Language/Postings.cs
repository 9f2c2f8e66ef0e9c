namespace NegotiationApp.Importer.Language;

/// <summary>The words for debit and credit.</summary>
internal static class Postings
{
    private static readonly Regex Debit = new($"^{Vocabulary.AnyOf("Debit")}$");
    private static readonly Regex Credit = new($"^{Vocabulary.AnyOf("Credit")}$");

    public static bool IsDebit(string text) => Debit.IsMatch(Vocabulary.Bare(text));

    public static bool IsCredit(string text) => Credit.IsMatch(Vocabulary.Bare(text));

    /// <summary>A lone letter may be someone's initial, so it needs a heading such as "S/H" or "Debit/Credit".</summary>
    public static bool AreMarks(string heading, IReadOnlyList<string> cells)
    {
        var isHeadedSo = Vocabulary.WordsOf(heading) is [] or [{ Length: 1 }, { Length: 1 }] || Vocabulary.WordsOf(heading).Exists(IsDebit);
        return cells.Count > 0 && cells.All(cell => IsDebit(cell) || IsCredit(cell) || (isHeadedSo && cell is "S" or "H" or "D" or "C"));
    }

    public static bool MarksADebit(string cell) => cell is "S" or "D" || IsDebit(cell);
}
