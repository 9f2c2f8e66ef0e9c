namespace NegotiationApp.Documents.Importing;

/// <summary>
/// Reads a list as typed on a phone: one item a line, with bullets, tick boxes, room headings and prices.
/// </summary>
internal static partial class NoteReader
{
    private const int LongestLine = 1200;

    public static bool IsBulleted(string line) => Bullet().IsMatch(line);

    public static void Read(string text, Reading reading) =>
        Read([.. Delimited.Lines(text).Take(2 * ListImporter.MostRows)], reading);

    public static void Read(IReadOnlyList<(int Line, string Text)> source, Reading reading)
    {
        var lines = source.Select(line => Parse(line.Line, line.Text)).ToList();
        var resolve = Amount.ReaderFor(
            lines.Where(line => line.Price is not null).Select(line => (line.Number, line.Price!)), reading);
        var mostlyBulleted = lines.Count(line => line.Bulleted) * 2 >= lines.Count;
        var mostlyLower = lines.Count(line => line.Name.Any(char.IsLower)) * 2 > lines.Count;
        foreach (var (at, line) in lines.Index())
        {
            var (previous, next) = (lines.ElementAtOrDefault(at - 1), lines.ElementAtOrDefault(at + 1));
            var plain = line is { Bulleted: false, Price: null } && next is not null;
            var startsBlock = previous is null || previous.Number < line.Number - 1;
            if (line.Text.Length > LongestLine)
            {
                reading.Skip(
                    line.Number, line.Text, "It is too long to be one item. Put each item on a line of its own");
            }
            else if (line.Name.All(c => char.IsPunctuation(c) || c is '=' or ' ' or '~' or '─'))
            {
                reading.Skip(line.Number, line.Text, "It has no name");
            }
            else if (at == 0
                && plain
                && (Vocabulary.RoleOf(line.Name) is { Role: Role.Name, Exact: true }
                    || (Title().IsMatch(line.Name) && (next!.Number > line.Number + 1 || next.Bulleted))))
            {
                reading.Skip(line.Number, line.Text, "A title above the list");
            }
            else if (line.Marked
                || (plain
                    && ((mostlyBulleted
                        && (next!.Bulleted ? startsBlock || Vocabulary.IsRoom(line.Name) : at == 0 && next.Marked))
                        || IsBareHeading(line, startsBlock, mostlyLower))))
            {
                reading.Heading(line.Number, line.Name);
            }
            else
            {
                Add(line, reading, resolve);
            }
        }
    }

    // "Garage" may be a room or an asset, so it also has to stand out.
    private static bool IsBareHeading(Line line, bool startsBlock, bool mostlyLower) =>
        Vocabulary.IsRoom(line.Name) && (startsBlock || (mostlyLower && !line.Name.Any(char.IsLower)));

    private static void Add(Line line, Reading reading, Func<Amount, decimal?> resolve)
    {
        var (name, quantity) = Quantities.Take(line.Name);
        if (quantity > 1 && line.Price is { Each: false })
        {
            reading.Warn(
                $"Line {line.Number}: the value was read as that of one of the {quantity}, not of all together.");
        }

        if (line.Price is { IsYear: true })
        {
            reading.Warn(
                $"Line {line.Number}: {line.Price.Digits} was read as a value. If it is a year, put it in brackets.");
        }
        else if (line.Price is null && PriceInside().IsMatch(name))
        {
            reading.Warn($"Line {line.Number} seems to hold a value, which was left in the name. Put it at the end, like “Sofa - 300”.");
        }

        reading.Add(line.Number, name, line.Price is null ? null : resolve(line.Price), quantity ?? 1, null, null);
    }

    private static Line Parse(int number, string raw)
    {
        // A wide gap sets a price apart, and tidying would close it.
        var text = Cell.Of(raw.Length > LongestLine ? raw : GapBeforeNumber().Replace(raw.Trim(), " = ")).Text;
        if (text.Length > LongestLine)
        {
            return new Line(number, text, text, null, false, false);
        }

        text = text is ['"', .. var quoted, '"']
            && !quoted.Replace("\"\"", "", StringComparison.Ordinal).Contains('"', StringComparison.Ordinal)
                ? quoted.Replace("\"\"", "\"", StringComparison.Ordinal)
                : text;
        if (Heading().Match(text) is { Success: true } heading && !Vocabulary.IsTotal(text))
        {
            return new Line(
                number, text, Bullet().Replace(heading.Groups["room"].Value, "").Trim(':', ' '), null, false, true);
        }

        var (name, price) = TakePrice(Bullet().Replace(text, "").TrimEnd(',', ';', ' '));
        return new Line(number, text, name, price, IsBulleted(text), false);
    }

    /// <summary>
    /// Finds the longest ending that is a price. A bare number needs a dash, a colon or the like before it.
    /// </summary>
    private static (string Name, Amount? Price) TakePrice(string text)
    {
        foreach (var gap in Gap().Matches(text, Math.Min(text.Length, Math.Max(1, text.Length - 50))).Cast<Match>())
        {
            var (mark, ending) = (gap.Value.Trim(), text[(gap.Index + gap.Length)..].TrimEnd('.'));
            var price = Amount.Parse(mark.EndsWith('(') ? ending.EndsWith(')') ? ending[..^1] : "" : ending);
            var convincing = mark switch
            {
                "" => price is { Sign: not null }
                    && !ending.StartsWith('(')
                    && (!price.Digits.Contains(' ', StringComparison.Ordinal) || !char.IsDigit(text[gap.Index - 1])),
                "(" => price is { Sign: not null },
                "," => price is { IsYear: false },
                _ => price is not null,
            };
            if (convincing)
            {
                return (text[..gap.Index].TrimEnd(',', ' '), price);
            }
        }

        return (text, null);
    }

    [GeneratedRegex(@"^(?:(?:[-*+–—>] |[-*](?=\p{L})|[•◦▪▫‣·●○■□☐☑☒✓✔✅⬜⁃➤→]\uFE0F?|\[[ xX✓]?\]|\([ xX]\)|\(?[0-9]{1,4}[.)] |[0-9]{1,3}[.)](?=\p{L})|[a-z]\) ) ?)+")]
    private static partial Regex Bullet();

    [GeneratedRegex(@"^(?:#{1,6} (?<room>.+)|\*\*(?<room>[^*]+)\*\*:?|[=-]{2,9} ?(?<room>[^=-]+?) ?[=-]{2,9}|(?<room>.{1,80}):)$")]
    private static partial Regex Heading();

    [GeneratedRegex(@" ?\.{2,} ?| [-–—=@|] | ?[–—=] ?|[:;] | ?\(|, |:(?=\p{Sc})| ")]
    private static partial Regex Gap();

    [GeneratedRegex(@"(?<=[\p{L})""][.]?)(?: *\t\s*| {3,})(?=[-(]?\p{Sc}? ?[0-9][0-9.,' ]*\)? ?\p{Sc}?$)")]
    private static partial Regex GapBeforeNumber();

    [GeneratedRegex(@"\p{Sc} ?[0-9]|[0-9] ?\p{Sc}")]
    private static partial Regex PriceInside();

    [GeneratedRegex(@"\b(list[ea]?|inventory|inventa(r|ire|rio)|hausrat|to (divide|split)|belongings|our (stuff|things))\b", RegexOptions.IgnoreCase)]
    private static partial Regex Title();

    /// <summary><paramref name="Marked"/> means marked as a heading.</summary>
    private sealed record Line(int Number, string Text, string Name, Amount? Price, bool Bulleted, bool Marked);
}
