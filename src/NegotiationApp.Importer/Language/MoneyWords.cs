namespace NegotiationApp.Importer.Language;

/// <summary>What a name suggests that a line is. It is only ever a suggestion, which a person confirms.</summary>
internal static partial class MoneyWords
{
    public static bool LooksLikeMoney(string name) =>
        (Vocabulary.Of(name) is { IsDebt: false } gist && gist.Has(Sense.Account | Sense.Receivable))
        || LooksLikePension(name);

    public static bool LooksLikePension(string name) =>
        (Vocabulary.Of(name) is { IsDebt: false } gist && gist.Has(Sense.Pension)) || NumberedPlan().IsMatch(name);

    public static bool LooksLikeHome(string name) => Vocabulary.Of(name).Is(Sense.Home, Sense.Party | Sense.Joint);

    public static bool LooksLikeDebt(string name) =>
        Vocabulary.Of(name) is var gist && gist.Has(Sense.Debt | Sense.Lender) && !gist.Has(Sense.Receivable);

    /// <summary>
    /// Finds the thing that a loan seems to be on: the one that shares most words with it or, for a mortgage, the only
    /// home.
    /// </summary>
    public static Func<string, T?> Securities<T>(IEnumerable<T> things, Func<T, string> nameOf)
        where T : class
    {
        const int tooCommon = 20;
        var all = things.ToList();
        var byWord = new Lazy<ILookup<string, T>>(() => all
            .SelectMany(thing => Telling(nameOf(thing)).Select(word => (word, thing)))
            .ToLookup(each => each.word, each => each.thing));
        var homes = new Lazy<List<T>>(() => all.FindAll(thing => Vocabulary.Of(nameOf(thing)).Has(Sense.Home)));
        return loan =>
        {
            var gist = Vocabulary.Of(loan);
            if (!gist.Has(Sense.Secured))
            {
                return null;
            }

            var named = Telling(loan)
                .Select(word => byWord.Value[word])
                .Where(sharing => sharing.Count() < tooCommon)
                .SelectMany(sharing => sharing)
                .CountBy(thing => thing)
                .GroupBy(each => each.Value, each => each.Key)
                .MaxBy(equals => equals.Key);
            var likely = named?.ToList() ?? (gist.Has(Sense.Mortgage) ? homes.Value : []);
            return likely is [var only] ? only : null;
        };
    }

    private static IEnumerable<string> Telling(string name) => Vocabulary.WordsOf(name)
        .Distinct()
        .Where(word => word.Length > 2 && word != "bank" && !Vocabulary.Of(word).Has(Sense.Debt | Sense.Filler));

    // 401(k), 403(b) and 457(b).
    [GeneratedRegex(@"\b(401 ?\(?k|403 ?\(?b|457 ?\(?b)\b", RegexOptions.IgnoreCase)]
    private static partial Regex NumberedPlan();
}
