namespace NegotiationApp.Documents.Importing.Feedback;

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

    public Role? RoleAnswered(string column) => Answers.Count == 0 ? null : Enum.GetValues<Role>()
        .Select(role => (Role?)role)
        .FirstOrDefault(role => Answers.Contains(ImportAnswer.Of(role!.Value, column)));
}
