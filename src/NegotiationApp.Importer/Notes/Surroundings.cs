using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Notes;

/// <summary>
/// Finds the lines that only stand around a typed list: titles, a letter, a chat, the margins of pages.
/// </summary>
internal sealed class Surroundings
{
    private const int MostTitleLines = 4;
    private const int MostSignatureLines = 8;

    private readonly List<NoteLine> lines;
    private readonly ImportCode?[] found;

    public Surroundings(List<NoteLine> lines)
    {
        this.lines = lines;
        found = [.. lines.Select(ByItself)];
        FindLetter();
        FindPageHeaders();
        var rest = lines.Where((line, at) => found[at] is null && !line.IsHeading).ToList();
        var isMostlyPriced = rest.Count(line => line.Price is not null) * 3 >= rest.Count * 2;
        IsAMessage = found.Contains(ImportCode.IsProse);
        FindTitles(isMostlyPriced || rest.Count(IsListed) * 3 >= rest.Count * 2);
    }

    /// <summary>The text has a greeting or other chat, so further lines may be chat and not items.</summary>
    public bool IsAMessage { get; }

    /// <summary>Several lines were taken for titles, only because they come first and have no price.</summary>
    public bool TitlesMayBeThings { get; private set; }

    public ImportCode? this[int at] => found[at];

    private static bool IsListed(NoteLine line) => line.HasBullet || line.Price is not null || line.Loan is not null;

    private static ImportCode? ByItself(NoteLine line) => line switch
    {
        _ when line.Look.HasFlag(Look.Prose) => ImportCode.IsProse,
        { Text.Length: > Mention.LongestLine } => null,
        _ when Chatter.IsPageMark(line.Text) => ImportCode.IsAPageMark,
        { HasBullet: false, Price.Amount.Sign: null } or { HasBullet: false, Price: null }
            when Chatter.IsNeverAThing(line.Text) => ImportCode.IsProse,
        _ when IsListed(line) => null,
        _ when Chatter.IsTalk(line.Text) && Vocabulary.Of(line.Name) is { NamesDebts: false, NamesSection: false } =>
            ImportCode.IsProse,
        _ => IsHeader(Vocabulary.Of(line.Text)) ? ImportCode.IsHeaderAgain : null,
    };

    // "Item Description Value", where the gaps between the columns were lost.
    private static bool IsHeader(Gist words) =>
        words is { IsPlain: true, Terms.Count: > 1 }
        && words.Has(Sense.Name | Sense.Description)
        && (words.Terms[^1] & (Sense.Money | Sense.Count | Sense.Each | Sense.Total | Sense.Filler)) != 0
        && words.Has(Sense.Money | Sense.Count);

    // What stands above a greeting is a letterhead, and what stands below the last words is a signature.
    private void FindLetter()
    {
        static bool IsSurelyListed(NoteLine line) => line.HasBullet || line.Price is { Amount.Sign: not null };
        Predicate<NoteLine> isListed = lines.Exists(IsSurelyListed) ? IsSurelyListed : IsListed;
        var (first, last) = (lines.FindIndex(isListed), lines.FindLastIndex(isListed));
        var closing = lines.FindIndex(last + 1, line => Chatter.IsClosing(line.Text));
        if (closing > 0 && (last >= 0 || lines.Count - closing <= MostSignatureLines))
        {
            found.AsSpan(closing).Fill(ImportCode.IsProse);
        }

        var greeting = lines.FindIndex(0, Math.Max(first, 0), line => Chatter.IsGreeting(line.Text));
        found.AsSpan(0, Math.Max(greeting, 0)).Fill(ImportCode.IsProse);
    }

    private void FindPageHeaders()
    {
        var pages = found.Count(reason => reason == ImportCode.IsAPageMark);
        var repeated = lines.Index()
            .Where(each => pages > 0 && found[each.Index] is null && !IsListed(each.Item) && !each.Item.IsHeading)
            .GroupBy(each => each.Item.Text, each => each.Index)
            .Where(places => places.Count() > 1 && places.Count() >= pages && !Vocabulary.Of(places.Key).NamesSection);
        foreach (var at in repeated.SelectMany(places => places))
        {
            found[at] = ImportCode.IsAPageMark;
        }
    }

    private void FindTitles(bool isMostlyListed)
    {
        var first = lines.Index().FirstOrDefault(each => found[each.Index] is null && !MayBeATitle(each.Item)).Index;
        var end = Enumerable.Range(1, first)
            .LastOrDefault(
                at =>
                    lines[at].Number > lines[at - 1].Number + 1 || found[at - 1] is not null || IsRule(lines[at - 1]));
        var above = Enumerable.Range(0, end).Where(at => found[at] is null && !IsRule(lines[at])).ToList();
        if (isMostlyListed && above.Count <= MostTitleLines)
        {
            above.ForEach(at => found[at] = ImportCode.IsATitle);
            TitlesMayBeThings = above.Count > 1 && !above.Exists(at => Vocabulary.Of(lines[at].Text).Has(Sense.Title));
        }

        if (IsNamedAsATitle())
        {
            found[0] ??= ImportCode.IsATitle;
        }
    }

    private static bool IsRule(NoteLine line) => !line.Text.Any(char.IsLetterOrDigit);

    // A home or a vehicle that nobody has valued may well come first.
    private static bool MayBeATitle(NoteLine line) =>
        !IsListed(line)
        && !line.IsHeading
        && Vocabulary.Of(line.Name) is { NamesDebts: false } gist
        && !gist.IsRoom
        && !gist.Is(Sense.Assets)
        && !gist.Is(Sense.Home | Sense.Vehicle, Sense.Party);

    private bool IsNamedAsATitle() => lines is [{ HasBullet: false, Price: null } first, var next, ..]
        && Vocabulary.Of(first.Name) is { NamesDebts: false } gist
        && ((gist.Terms.Count == 1
                && gist.Has(Sense.Name | Sense.Description)
                && !first.IsHeading
                && !first.Name.Any(char.IsDigit))
            || (gist.Has(Sense.Title)
                && (next.Number > first.Number + 1 || IsListed(next) || next.IsHeading || found[1] is not null)));
}
