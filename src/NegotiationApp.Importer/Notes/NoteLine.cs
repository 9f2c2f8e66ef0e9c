using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Notes;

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
        return bare.Any(char.IsDigit) ? line.With(Mention.In(bare)) : line.WithoutValue();
    }

    /// <summary>What stands before the colon in "Kitchen: kettle, toaster".</summary>
    public string? Label => Text.Length <= Mention.LongestLine && Labelled().Match(Bullets.Without(Text)) is { Success: true } match
        ? match.Groups["label"].Value
        : null;

    /// <summary>
    /// "Kitchen: table $300, mixer" is a heading and two items, and "$400 sofa" one with its price first.
    /// </summary>
    /// <param name="labelsAreRooms">Other lines show that a room comes first, even if this one's is unknown.</param>
    public IEnumerable<NoteLine> Parts(bool labelsAreRooms)
    {
        var bare = Bullets.Without(Text);
        if (Price is null
            && Text.Length <= Mention.LongestLine
            && PriceFirst().Match(bare) is { Success: true, Groups: var swapped })
        {
            return [Parse(Number, $"{swapped["name"]} - {swapped["price"]}") with { HasBullet = HasBullet }];
        }

        if (Dictation.ThingsIn(Number, bare) is { Count: > 1 } said)
        {
            return said;
        }

        var isRoom = Label is { } label && Vocabulary.Of(label).NamesSection;
        var things = isRoom || HasRivalPrices || (labelsAreRooms && Label is not null)
            ? Things(Label is null ? bare : Labelled().Match(bare).Groups["rest"].Value)
            : [];
        var areAllPriced =
            things.Count > 1 && things.TrueForAll(thing => thing is { Price: not null, HasRivalPrices: false });
        var followARoom =
            Label is not null && things.Count > (isRoom ? 0 : 1) && (isRoom || labelsAreRooms) && Name != Label;
        return areAllPriced || followARoom
            ? [.. Label is null ? Array.Empty<NoteLine>() : [Parse(Number, $"{Label}:")], .. things]
            : [this];
    }

    private List<NoteLine> Things(string list)
    {
        var things = new List<string>();
        foreach (var piece in (list.Contains("; ", StringComparison.Ordinal) ? list.Split("; ") : Comma().Split(list)))
        {
            // In "bike, worth 300", the second piece belongs to the first.
            var isNameless =
                Mention.In(piece, hasName: false) is [{ Start: 0 }, ..] && Parse(Number, $"it, {piece}").Name == "it";
            if (isNameless && things.Count > 0)
            {
                things[^1] += $", {piece}";
            }
            else
            {
                things.Add(piece);
            }
        }

        IEnumerable<NoteLine> In(string piece) =>
            Dictation.ThingsIn(Number, piece) is { Count: > 1 } said ? said : [Parse(Number, piece.TrimEnd('.'))];

        return [.. things.SelectMany(In).Select(thing => thing with { HasBullet = true })];
    }

    // "Family Bible, not valued."
    private NoteLine WithoutValue() =>
        LastClause().Match(Name) is { Success: true } clause
            && clause.Groups["words"].Value is var words
            && (words == "?"
                || Vocabulary.Of(words).Is(Sense.Blank, Sense.Money)
                || Vocabulary.Of(words).Terms is [Sense.Id | Sense.No, Sense.Worth])
            ? this with { Name = Name[..clause.Index], Notes = words == "?" ? null : words }
            : this;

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
            return WithoutValue();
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
            Notes = mentions.Count > 1 || price is null ? rest : TextChecks.OrNull(after),
            HasRivalPrices = prices.Count(IsPlain) > 1,
        };
    }

    [GeneratedRegex(@"^(?<price>-?\p{Sc} ?-?[0-9][0-9.,]*k?|[0-9][0-9.,]* ?\p{Sc})(?: ?[-–:])? (?!bills?\b|notes?\b|coins?\b)(?<name>\p{L}.*)$")]
    private static partial Regex PriceFirst();

    [GeneratedRegex(@"^(?:#{1,6} (?<room>.+)|[=-]{2,9} ?(?<room>[^=-]+?) ?[=-]{2,9}|(?<room>.{1,80}):)$")]
    private static partial Regex Heading();

    [GeneratedRegex(@"^(?<label>[^:,;\d]{2,40}?(?: [1-9])?)(?::| [-–—]) (?<rest>.+)$")]
    private static partial Regex Labelled();

    // Not one inside brackets.
    [GeneratedRegex(@", (?:(?:and|und|y|et) )?(?![^(]*\))")]
    private static partial Regex Comma();

    [GeneratedRegex(@"(?<=\p{L})(?:,|:| [-–—]| (?=\())\s?\(?(?<words>[^,:()]{1,30}?)\)?\.?$")]
    private static partial Regex LastClause();
}
