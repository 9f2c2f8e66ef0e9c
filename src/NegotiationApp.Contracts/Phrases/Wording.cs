namespace NegotiationApp.Contracts.Phrases;

/// <summary>Bundles and answers in plain words.</summary>
internal static class Wording
{
    public static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    public static string Names(IReadOnlyCollection<int> bundle, ItemList items, int most = 5)
    {
        var shown = bundle.Count <= most ? bundle.Count : most - 1;
        var names = bundle.Take(shown).Select(id => items.Label(id)).ToList();
        if (shown < bundle.Count)
        {
            names.Add($"{bundle.Count - shown} more items");
        }

        return Join(names);
    }

    public static string Join(List<string> names)
    {
        // Semicolons, where a name has a comma of its own.
        var separator = names.Any(name => name.Contains(',', StringComparison.Ordinal)) ? "; " : ", ";
        return names switch
        {
            [] => "nothing",
            [var only] => only,
            _ => $"{string.Join(separator, names[..^1])} and {names[^1]}",
        };
    }

    public static string Recall(Answer answer, ItemList items, string who = "You")
    {
        var (bundle, rest) = (Names(answer.Bundle, items), Names(answer.Rest, items));
        return answer.Verdict switch
        {
            Verdict.Better => $"{who} chose “{bundle}” over “{rest}”.",
            Verdict.Worse => $"{who} chose “{rest}” over “{bundle}”.",
            Verdict.Equal => $"{who} found “{bundle}” and “{rest}” equally good.",
            Verdict.Enough => $"{who} said that “{bundle}” is enough.",
            _ => $"{who} said that “{bundle}” is not enough.",
        };
    }
}
