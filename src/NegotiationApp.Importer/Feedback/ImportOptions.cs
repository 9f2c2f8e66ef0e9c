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

    public bool? ChosenDecimalComma => DecimalComma
        ?? (Answers.Contains(ImportAnswer.DecimalComma) ? true : Answers.Contains(ImportAnswer.DecimalPoint) ? false : null);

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
