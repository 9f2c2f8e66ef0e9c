using NegotiationApp.Documents.Importing.Language;
using NegotiationApp.Documents.Importing.Sheets;

namespace NegotiationApp.Documents.Importing.Notes;

/// <summary>One typed line, taken apart.</summary>
internal sealed partial record NoteLine(int Number, string Text, string Name)
{
    public bool HasBullet { get; init; }

    public Look Look { get; init; }

    public int Indent { get; init; }

    public bool IsHeading { get; init; }

    public Mention? Price { get; init; }

    public Amount? Loan { get; init; }

    public int? Count { get; init; }

    /// <summary>Whatever else the line says after its name.</summary>
    public string? Notes { get; init; }

    public bool HasRivalPrices { get; init; }

    /// <summary>"Still owe $6,000", in a table's note.</summary>
    public static Amount? LoanIn(string note) => note.Length <= Mention.LongestLine && note.Any(char.IsDigit)
        ? Mention.In(note, hasName: false)
            .Find(mention =>
                mention is { IsOwed: true, IsAside: false, IsPaid: false }
                    && !mention.Label.HasFlag(Sense.Past))?.Amount
        : null;

    public static NoteLine Parse(int number, string text)
    {
        if (text.Length > Mention.LongestLine)
        {
            return new NoteLine(number, text, text);
        }

        text = text is ['"', .. var quoted, '"']
            && !quoted.Replace("\"\"", "", StringComparison.Ordinal).Contains('"', StringComparison.Ordinal)
            ? quoted.Replace("\"\"", "\"", StringComparison.Ordinal)
            : text;
        if (Heading().Match(text) is { Success: true } heading && !Vocabulary.Of(text).IsTotal)
        {
            return new NoteLine(
                number, text, Bullets.Without(heading.Groups["room"].Value).Trim(':', ' '))
            { IsHeading = true };
        }

        var bare = Bullets.Without(text).TrimEnd(',', ';', ' ');
        var line = new NoteLine(number, text, bare) { HasBullet = Bullets.Start(text) };
        return bare.Any(char.IsDigit) ? line.With(Mention.In(bare)) : line;
    }

    /// <summary>
    /// "Kitchen: table $300, mixer $80" is a heading and two items, and "$400 sofa" one with its price first.
    /// </summary>
    public IEnumerable<NoteLine> Parts()
    {
        var bare = Bullets.Without(Text);
        if (Price is null
            && Text.Length <= Mention.LongestLine
            && PriceFirst().Match(bare) is { Success: true, Groups: var swapped })
        {
            return [Parse(Number, $"{swapped["name"]} - {swapped["price"]}") with { HasBullet = HasBullet }];
        }

        var (room, list) = bare.Split(": ", 2) is [var first, var rest] && !first.Any(char.IsDigit)
            ? (first, rest)
            : (null, bare);
        var parts = HasRivalPrices
            ? list.Split([", ", "; "], StringSplitOptions.None).Select(part => Parse(Number, part)).ToList()
            : [];
        return parts.Count > 1 && parts.TrueForAll(part => part is { Price: not null, HasRivalPrices: false })
            ? [.. room is null ? Array.Empty<NoteLine>() : [Parse(Number, $"{room}:")], .. parts]
            : [this];
    }

    private NoteLine With(List<Mention> mentions)
    {
        // In "Golf - 2019 - 9000", only the last is the price.
        static bool IsPlain(Mention mention) =>
            (mention.Label & ~(Sense.Filler | Sense.Hedge | Sense.Each | Sense.Total)) == 0;
        while (mentions is [{ Amount.IsBare: true } first, var second, ..] && IsPlain(first) && IsPlain(second))
        {
            mentions.RemoveAt(0);
        }

        if (mentions.Count == 0)
        {
            return this;
        }

        var prices = mentions.FindAll(mention => mention is { IsOwed: false, IsCount: false, IsAside: false });
        var price = prices
            .OrderBy(mention => mention.IsPaid)
            .ThenBy(mention => (mention.Label & (Sense.Worth | Sense.Present)) == 0)
            .FirstOrDefault();
        var rest = Name[mentions[0].Start..].Trim(' ', ',', '-', '–', '=', ':');
        var after = Name[mentions[^1].End..].Trim(' ', ',', '-', '–', '.', '(', ')', '?');
        return this with
        {
            Name = Name[..mentions[0].Start].TrimEnd(',', ' '),
            Price = price,
            Loan = mentions.Find(mention => mention is { IsOwed: true, IsAside: false })?.Amount,
            Count = mentions.Find(mention => mention.IsCount) is { } count
                ? Quantities.Parse(count.Amount.Digits)
                : null,
            Notes = mentions.Count > 1 || price is null ? rest : Typed.OrNull(after),
            HasRivalPrices = prices.Count(IsPlain) > 1,
        };
    }

    [GeneratedRegex(@"^(?<price>\p{Sc} ?[0-9][0-9.,]*k?|[0-9][0-9.,]* ?\p{Sc})(?: ?[-–:])? (?!bills?\b|notes?\b|coins?\b)(?<name>\p{L}.*)$")]
    private static partial Regex PriceFirst();

    [GeneratedRegex(@"^(?:#{1,6} (?<room>.+)|[=-]{2,9} ?(?<room>[^=-]+?) ?[=-]{2,9}|(?<room>.{1,80}):)$")]
    private static partial Regex Heading();
}
