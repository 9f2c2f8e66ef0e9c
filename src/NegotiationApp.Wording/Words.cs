using System.Collections.Concurrent;
using System.Globalization;
using System.Resources;
using NegotiationApp.Contracts.Phrases;
using NegotiationApp.Ledger.Lists;
using NegotiationApp.Ledger.Money;

namespace NegotiationApp.Wording;

/// <summary>
/// The one place where codes become sentences. Each enum of codes has a resource file of the same name in Phrases/.
/// There, {0} is the first datum, and {0:# item|# items} is a count with its singular and plural.
/// </summary>
internal sealed class Words(CultureInfo culture, string languageName) : IFormatProvider, ICustomFormatter
{
    private const char FirstStrongIsolate = '\u2068';
    private const char EndOfIsolate = '\u2069';

    private static readonly ConcurrentDictionary<Type, ResourceManager> Files = [];

    private static readonly ResourceManager Texts = new("NegotiationApp.Wording.Texts.Texts", typeof(Words).Assembly);

    private static readonly ResourceManager Format3 =
        new("NegotiationApp.Wording.Past.Format3", typeof(Words).Assembly);

    /// <summary>Also what programs are answered in.</summary>
    public static Words English { get; } = new(CultureInfo.InvariantCulture, "English");

    /// <summary>The languages on offer.</summary>
    public static IReadOnlyList<Words> All { get; } =
        [English, new(Cultures.Spanish, "Español"), new(Cultures.German, "Deutsch")];

    /// <summary>The two-letter code.</summary>
    public string Language => IsEnglish ? "en" : culture.Name;

    /// <summary>The language's own name for itself.</summary>
    public string LanguageName => languageName;

    public CultureInfo Culture => culture;

    /// <summary>The same language as it stood in format 3, for the documents that were signed then.</summary>
    public Words AsInFormat3 => new(culture, languageName) { Frozen = Format3 };

    /// <summary>One file of texts and codes, in place of today's.</summary>
    private ResourceManager? Frozen { get; init; }

    private bool IsEnglish => culture.Name.Length == 0;

    /// <summary>A phrase, a refusal, a code, or any datum of a phrase.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1043", Justification = "Reads well in markup.")]
    public string this[object said] => said switch
    {
        Phrase phrase => string.Format(this, Pattern(phrase.Code), phrase.Data),
        Refusal refusal => this[refusal.Phrase],
        Enum code => Pattern(code),
        Sum sum => Money(sum.Amount, sum.Currency),
        DateOnly date => Date(date),
        Names names => Names(names.Ids, names.Items, names.Most),
        Series series => Join([.. series.Parts.Select(part => this[part])]),
        Sentences sentences => string.Join(' ', sentences.Parts.OfType<object>().Select(part => this[part])),
        _ => Convert.ToString(said, culture) ?? "",
    };

    /// <summary>English, for a language that is not on offer.</summary>
    public static Words For(string? language) => All.FirstOrDefault(words => words.Language == language) ?? English;

    /// <summary>
    /// A text that is no code's: of a screen, a mail or a document. Its English is its key in Texts.*.resx.
    /// </summary>
    public string Say(string english, params object?[] data) => string.Format(this, Translate(english), data);

    public string Translate(string english) => IsEnglish ? english : (Frozen ?? Texts).GetString(english, culture) ?? english;

    /// <summary>With its month as a word, so that nobody reads it the other way round.</summary>
    public string Date(DateOnly date) => this.Say("{0:%d} {0:MMMM} {0:yyyy}", date);

    public string Money(decimal amount, Currency currency) => currency.Format(amount, culture);

    /// <summary>
    /// Without any mark of direction, typed or added. For files whose readers draw the marks that fence a text in, but
    /// obey a typed one, which would turn the sums beside it round.
    /// </summary>
    public static string WithoutDirectionMarks(string text) => Without(text, IsDirectionMark);

    public string? Of(Refusal? refusal) => refusal is null ? null : this[refusal];

    public string Names(IReadOnlyCollection<int> ids, ItemList items, int most = 5)
    {
        var kinds = items.ByName(ids);
        var shown = kinds.Count <= most ? kinds.Count : most - 1;
        var names = kinds.Take(shown).Select(kind => Label(kind, items)).ToList();
        if (shown < kinds.Count)
        {
            names.Add(this[PhraseCode.MoreItems.With(kinds.Skip(shown).Sum(kind => kind.Ids.Count))]);
        }

        return Join(names);
    }

    /// <summary>"Table (with 6 × Chair)".</summary>
    public string Label(int id, ItemList items) => items.Lot(id).Select(item => item.CountedName).ToList() switch
    {
        [var only] => only,
        { Count: <= 4 } names => this[PhraseCode.Lot.With(names[0], Join(names[1..]))],
        var names => this[PhraseCode.Lot.With(names[0], PhraseCode.MoreItems.With(names.Count - 1))],
    };

    public string Label(Alike things, ItemList items) =>
        things.Ids.Count == 1 ? Label(things.Id, items) : things.Line.CountedName;

    public string Join(List<string> names)
    {
        // Semicolons, where a name has a comma of its own.
        var separator = names.Any(name => name.Contains(',', StringComparison.Ordinal)) ? "; " : ", ";
        return names switch
        {
            [] => this[PhraseCode.Nothing],
            [var only] => only,
            _ => this[PhraseCode.And.With(string.Join(separator, names[..^1].Select(Isolated)), names[^1])],
        };
    }

    object? IFormatProvider.GetFormat(Type? formatType) => formatType == typeof(ICustomFormatter) ? this : null;

    string ICustomFormatter.Format(string? format, object? arg, IFormatProvider? formatProvider) => (arg, format) switch
    {
        (int count, _) when format?.Split('|') is [var one, var many] =>
            (count == 1 ? one : many).Replace("#", count.ToString(culture), StringComparison.Ordinal),
        (IFormattable number, not null) => number.ToString(format, culture),
        _ => arg is null ? "" : Isolated(this[arg]),
    };

    /// <summary>
    /// Fences in right-to-left text, which would otherwise pull the names and amounts beside it into its own order.
    /// Any other text, and a sentence whose right-to-left parts are fenced in already, stays as it is.
    /// </summary>
    private static string Isolated(string text)
    {
        var (depth, found, loose) = (0, false, false);
        foreach (var rune in text.EnumerateRunes())
        {
            depth += rune.Value switch { EndOfIsolate => depth > 0 ? -1 : 0, var code => IsIsolateMark(code) ? 1 : 0 };
            found |= IsRightToLeft(rune.Value);
            loose |= depth == 0 && IsRightToLeft(rune.Value);
        }

        // Marks that were typed could end the fence early, or leave it open.
        return loose || (found && depth > 0) ? $"{FirstStrongIsolate}{Without(text, IsIsolateMark)}{EndOfIsolate}" : text;
    }

    private static string Without(string text, Func<int, bool> isMark) =>
        text.Any(c => isMark(c)) ? string.Concat(text.Where(c => !isMark(c))) : text;

    private static bool IsDirectionMark(int code) =>
        code is 0x061C or 0x200E or 0x200F or (>= 0x202A and <= 0x202E) || IsIsolateMark(code);

    private static bool IsIsolateMark(int code) => code is >= 0x2066 and <= EndOfIsolate;

    // The blocks that Unicode keeps for right-to-left scripts, and the marks that force that direction.
    private static bool IsRightToLeft(int code) => code
        is (>= 0x0590 and <= 0x08FF) or (>= 0xFB1D and <= 0xFDFF) or (>= 0xFE70 and <= 0xFEFC)
        or (>= 0x10800 and <= 0x10FFF) or (>= 0x1E800 and <= 0x1EFFF)
        or 0x200F or 0x202B or 0x202E or 0x2067;

    private string Pattern(Enum code)
    {
        var file = Files.GetOrAdd(code.GetType(), type =>
            new($"NegotiationApp.Wording.Phrases.{type.Name}", typeof(Words).Assembly));
        var pattern = Frozen is null
            ? file.GetString(code.ToString(), culture)
            : Frozen.GetString($"{code.GetType().Name}.{code}", culture);
        return pattern ?? throw new ArgumentException($"{code} has no wording.", nameof(code));
    }
}
