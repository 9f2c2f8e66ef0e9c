namespace NegotiationApp.Contracts.CarryingOut;

internal static class FullNames
{
    private const int FewestLetters = 2;

    public static Refusal? Check(string? name, object whose) => TextChecks.Required(name, whose, Limits.Title)
        ?? (name!.EnumerateRunes().Count(System.Text.Rune.IsLetter) < FewestLetters
            ? Refusal.Invalid(RefusalCode.NotAFullName, name.Trim())
            : null);

    /// <summary>
    /// One word, in a script that has capitals. Some people do have one name, so this is only worth a question.
    /// </summary>
    public static bool MayLackASurname(string name) =>
        name.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length < 2
            && name.Any(c => char.IsUpper(c) || char.IsLower(c));
}
