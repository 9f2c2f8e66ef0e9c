namespace NegotiationApp.Importer.Language;

/// <summary>A number in a typed line that is set apart as an amount, with what the words beside it call it.</summary>
/// <param name="Start">Where its label or its separator starts, and so where a name before it ends.</param>
internal sealed partial record Mention(Amount Amount, int Start, int End, Sense Label)
{
    public const int LongestLine = 1200;

    private const int MostMentions = 12;
    private const Sense Telling =
        Sense.Debt | Sense.Past | Sense.Present | Sense.Money | Sense.Count | Sense.Net | Sense.Aside;
    private const Sense Qualifying = Telling | Sense.Each | Sense.Total | Sense.Filler | Sense.Time | Sense.Hedge;

    private static readonly System.Buffers.SearchValues<char> Separators =
        System.Buffers.SearchValues.Create("-–—=@|:;,(…/.");

    private static readonly Regex Number = new(
        $@"(?:(?<=^|[ (:=])[-+](?! ))?(?:(?<![A-Za-z]){Amount.SignPattern} ?-?|(?<![A-Za-z0-9]|[0-9][.,/']))"
        + @"(?>[0-9]{1,3}(?: [0-9]{3}(?![0-9]))+(?:[.,][0-9]{1,2})?|[0-9]+(?:[.,'][0-9]+)*(?:[万億][0-9]+万?)?)(?:[.,/][-–]+)?"
        + $@"(?: ?(?:{Amount.FactorPattern}))?(?:(?<=[.,][0-9]{{2}})-(?=$| ?{Amount.SignPattern}$))?(?: ?{Amount.SignPattern}(?! ?[0-9]))?"
        + $@"(?:(?<=\p{{Sc}})-$| ?(?:{Amount.DebitPattern}|{Amount.CreditPattern})(?=\.?$|[,;)]| \())?(?![A-Za-z0-9%""”])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Compiled);

    public bool IsOwed => (Label & Sense.Debt) != 0;

    public bool IsPaid => (Label & Sense.Past) != 0 && !IsOwed;

    public bool IsCount => Label.HasFlag(Sense.Count) && Amount.IsBare;

    /// <summary>A monthly payment, a weight or the like.</summary>
    public bool IsAside =>
        (Label & (Sense.Aside | Sense.Net)) != 0
            || (Label.HasFlag(Sense.Time) && (Label & (Sense.Money | Sense.Past | Sense.Present)) == 0);

    public static List<Mention> In(string text, bool hasName = true)
    {
        text = Numerals.Plain(text);
        var numbers = Number.Matches(text).Take(MostMentions).ToList();
        var mentions = new List<Mention>();
        for (var at = 0; at < numbers.Count; at++)
        {
            if (Amount.Parse(numbers[at].Value) is not { } amount)
            {
                continue;
            }

            var (start, end) = (numbers[at].Index, numbers[at].Index + numbers[at].Length);
            var from = mentions is [.., var last] ? Math.Min(last.End, start) : 0;
            var single = Of(text, from, start, end, amount, isFirst: hasName && mentions.Count == 0);
            var range = at + 1 < numbers.Count ? RangeTo(numbers[at + 1], text, end, amount) : null;
            var ranged = range is null || (single is null && amount.IsBare && text[end] == ' ')
                ? null
                : Of(
                    text,
                    from,
                    start,
                    numbers[at + 1].Index + numbers[at + 1].Length,
                    range,
                    hasName && mentions.Count == 0);
            at += ranged is null ? 0 : 1;
            mentions.AddRange((ranged ?? single) is { } found ? [found] : []);
        }

        return mentions;
    }

    private static Amount? RangeTo(Match next, string text, int end, Amount low) =>
        text[end..next.Index].Trim() is "-" or "–" or "—" or "to" or "bis" or "~"
            && Amount.Parse(next.Value) is { } high
            ? Amount.Between(low, high)
            : null;

    private static Mention? Of(string text, int from, int start, int end, Amount amount, bool isFirst)
    {
        var (labelStart, before) = LabelBefore(text, from, start, isFirst);
        var (labelEnd, after) = LabelAfter(text, end, takesTelling: (before & Telling) == 0);
        var lead = text[from..labelStart];
        var mark = Separator().Match(lead).Value;
        var isSetApart = labelEnd >= 0 && (labelStart > 0 || !isFirst);

        // With no currency, label or separator, "18k" may mean carats. It then counts only if something is owed on it.
        var isLarge = amount.Factor > 1
            && (char.ToLowerInvariant(text[end - 1]) != 'k' || Vocabulary.Of(text[end..]).Has(Sense.Debt));
        var isMoney = amount.Sign is not null || amount.HasThousandsMark || amount.HasCents || isLarge || text[end - 1] is '-' or '–';
        var convinces = mark.Trim() switch
        {
            _ when ((before | after) & Telling & ~Sense.Aside) != 0 && !amount.IsYear =>
                isMoney || (before & Telling) != 0 || mark.Trim().Length > 0,
            "" or "(" or "/" or "." => isMoney,
            "-" when mark != " - " => isMoney || mark == "- ",
            "," => !amount.IsYear,
            _ => !amount.IsYear || before == Sense.None,
        };

        // An accountant's brackets, as in "Loan - ($500)".
        var isBracketed = mark.Trim() is [_, .., '('] && labelStart == start && text[end..].StartsWith(')');
        return isSetApart && convinces
            ? new Mention(
                amount with { Negative = amount.Negative || isBracketed },
                labelStart - mark.Length,
                labelEnd,
                before | after | (mark.AsSpan().ContainsAny('@', 'à') ? Sense.Each : 0))
            : null;
    }

    // The known words just before a number. In "Car loan $6,000" they are part of the name; in "Car, loan $6,000" not.
    private static (int Start, Sense Label) LabelBefore(string text, int from, int start, bool isFirst)
    {
        var head = text[from..start].TrimEnd(' ', ':', '=', '~', '.');
        var clause = head.AsSpan().LastIndexOfAny(Separators) + 1;
        for (var at = Math.Max(clause, head.Length - 50); at < head.Length; at++)
        {
            var startsWord = head[at] != ' ' && (at == clause || head[at - 1] == ' ');
            if (!startsWord || (isFirst && at == 0) || Vocabulary.Of(head[at..]) is var label && !IsLabel(label))
            {
                continue;
            }

            if (isFirst && Vocabulary.Of(head[..at]).Is(Sense.Less))
            {
                continue;
            }

            var isOwnClause = !isFirst || (clause > 0 && head[clause..at].Trim().Length == 0);
            var isVerb = label.Terms[0].HasFlag(Sense.Filler)
                ? label.Has(Sense.Owing | Sense.Worth | Sense.Price)
                : (label.Terms[0] & (Sense.Owing | Sense.Worth | Sense.Price | Sense.Count)) != 0;
            if (isOwnClause || isVerb || label.Terms[0].HasFlag(Sense.Hedge))
            {
                return (from + at, label.All);
            }
        }

        return (start, Sense.None);
    }

    /// <summary>Ends at -1 if other words run on, as in "Ring with $50 stone".</summary>
    private static (int End, Sense Label) LabelAfter(string text, int end, bool takesTelling)
    {
        var tail = Tail().Match(text, end);
        var label = Vocabulary.Of(tail.Groups["words"].Value);
        var leadsToAnother = tail.Groups["next"].Success;
        return (label.Terms.Count, leadsToAnother) switch
        {
            (0, false) => (end, Sense.None),
            (_, true) =>
                (label.Terms.Count == 0 || IsLabel(label)
                    ? end
                    : -1, label.Terms is [var first, ..] ? first & (Sense.Each | Sense.Total) : Sense.None),
            _ when IsLabel(label) || (label.Terms[0] & (Sense.Owing | Sense.Each | Sense.Total)) != 0 =>
                (end + tail.Length, takesTelling ? label.All : label.All & (Sense.Each | Sense.Total | Sense.Aside)),
            _ => (takesTelling && !label.Has(Sense.Gone | Sense.Separate) ? -1 : end, Sense.None),
        };
    }

    private static bool IsLabel(Gist words) =>
        words.Terms.Count > 0 && words.Terms.All(term => (term & Qualifying) != 0);

    [GeneratedRegex(@"\G(?: ?/(?= ?(?:ea|each|unit)\b))?(?<words>(?:[\p{L}' ]|(?<=in )(?:19|20)[0-9]{2})*)(?<next>(?=\p{Sc}|[0-9]))?")]
    private static partial Regex Tail();

    [GeneratedRegex(@"(?: à |[-–—=@|:;,(…/.~ ])*$", RegexOptions.RightToLeft)]
    private static partial Regex Separator();
}
