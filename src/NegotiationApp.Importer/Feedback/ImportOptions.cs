namespace NegotiationApp.Importer.Feedback;

/// <summary>Choices that override the reader's guesses. Null leaves the guess.</summary>
internal sealed record ImportOptions
{
    public IReadOnlyList<Role>? Columns { get; init; }

    public bool? Header { get; init; }

    public bool? DecimalComma { get; init; }

    public int? CodePage { get; init; }

    /// <summary>"comma", "semicolon", "tab" or "bar", or "none" for one item a line.</summary>
    public string? Separator { get; init; }

    public string? Sheet { get; init; }

    /// <summary>What was chosen for each <see cref="ImportQuestion"/> so far.</summary>
    public IReadOnlyList<string> Answers { get; init; } = [];

    /// <summary>That of the list to which the items are to be added.</summary>
    public string? Currency { get; init; }

    /// <summary>A line's key follows from its words and not its number, so that answers outlast an edit of other lines.</summary>
    public bool KeysByWords { get; init; }

    public bool? ChosenDecimalComma => DecimalComma ?? Chose(ImportAnswer.DecimalComma, ImportAnswer.DecimalPoint);

    /// <summary>Null if neither answer was given.</summary>
    public bool? Chose(string yes, string no) => Answers.LastOrDefault(answer => answer == yes || answer == no)?.Equals(yes, StringComparison.Ordinal);

    /// <summary>By the key of the line, in the order given.</summary>
    public ILookup<string, (LineField Field, string Text)> Edits() => (
        from parts in Answers.Select(answer => answer.Split(':', 4))
        where parts is ["set", _, _, _]
        from field in Enum.GetValues<LineField>()
        where parts[2].Equals($"{field}", StringComparison.OrdinalIgnoreCase)
        select (Key: parts[1], Edit: (field, parts[3]))).ToLookup(each => each.Key, each => each.Edit);

    /// <summary>By the key of the line. A later answer overrules an earlier one.</summary>
    public Dictionary<string, LineMark> Marks()
    {
        var marks = new Dictionary<string, LineMark>();
        foreach (var answer in Answers)
        {
            if (answer.Split(':') is ["line", var key, var name]
                && Enum.TryParse<LineMark>(name, ignoreCase: true, out var mark)
                && Enum.IsDefined(mark))
            {
                marks[key] = mark;
            }
        }

        return marks;
    }

    public Role? RoleAnswered(string column) => Answers.Count == 0 ? null : Enum.GetValues<Role>()
        .Select(role => (Role?)role)
        .FirstOrDefault(role => Answers.Contains(ImportAnswer.Of(role!.Value, column)));
}
