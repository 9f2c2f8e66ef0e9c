namespace NegotiationApp.Documents.Agreements;

/// <summary>
/// All that an agreement says, in one language, whatever format it goes out in. It is stored when someone signs, so
/// its fields are a stored format: add to them, never change them.
/// </summary>
internal sealed record AgreementText
{
    public required string Language { get; init; }

    public required string Currency { get; init; }

    public required string Heading { get; init; }

    public required string Title { get; init; }

    /// <summary>In party order.</summary>
    public required IReadOnlyList<string> Names { get; init; }

    /// <summary>What kind of document this is, where that needs saying first.</summary>
    public string? Preamble { get; init; }

    /// <summary>Who gets what, who pays what, and by when.</summary>
    public required IReadOnlyList<Passage> Summary { get; init; }

    /// <summary>The numbered terms.</summary>
    public IReadOnlyList<Passage> Terms { get; init; } = [];

    public required IReadOnlyList<InstalmentRow> Instalments { get; init; }

    /// <summary>Who has how much of each account, where there are too many for a sentence.</summary>
    public AmountsTable? Accounts { get; init; }

    /// <summary>Null where nothing has a value.</summary>
    public required AmountsTable? Sheet { get; init; }

    public required IReadOnlyList<AgreementSection> Sections { get; init; }

    /// <summary>What a signature means.</summary>
    public string? Declaration { get; init; }

    public required SigningText Signing { get; init; }

    public IReadOnlyList<Passage> Method { get; init; } = [];

    public required string Disclaimer { get; init; }

    public required Captions Captions { get; init; }

    public string Money(decimal? amount) =>
        amount is { } known ? Words.For(Language).Money(known, new(Currency)) : "";
}

internal sealed record Passage(string Label, string Text)
{
    public static implicit operator Passage((string Label, string Text) pair) => new(pair.Label, pair.Text);
}

/// <summary>The only part of a document that goes on changing between the first signature and the second.</summary>
/// <param name="ValueColumn">Heads the lists' amounts, so that no page of a draft passes for a signed one.</param>
internal sealed record SigningText(bool IsDraft, string Status, string ValueColumn, IReadOnlyList<Passage> Signatures)
{
    /// <summary>Unnumbered, below the signatures.</summary>
    public IReadOnlyList<Passage> Notes { get; init; } = [];

    public Passage? ClosingHash { get; init; }
}

/// <param name="Amount">What is paid on the day, interest included.</param>
internal sealed record InstalmentRow(string Due, decimal Amount, decimal Interest);

/// <summary>A column of amounts for each party.</summary>
/// <param name="Total">Null where it would mislead. The last of the notes then says why.</param>
internal sealed record AmountsTable(
    string Heading, IReadOnlyList<AmountsRow> Lines, AmountsRow? Total, IReadOnlyList<string> Notes)
{
    /// <summary>Stands under the total.</summary>
    public TextRow? Percentages { get; init; }

    public IEnumerable<AmountsRow> Rows() => Total is null ? Lines : Lines.Append(Total);
}

/// <param name="Amounts">In party order.</param>
internal sealed record AmountsRow(string Label, IReadOnlyList<decimal> Amounts);

/// <param name="Cells">In party order.</param>
internal sealed record TextRow(string Label, IReadOnlyList<string> Cells);

/// <summary>A list of things under one heading.</summary>
internal sealed record AgreementSection(
    string Heading, IReadOnlyList<AgreementLine> Lines, string TotalLabel, decimal? Total)
{
    public IEnumerable<IGrouping<string?, AgreementLine>> Rooms() =>
        Lines.GroupBy(line => line.Room).OrderBy(room => room.Key is null);
}

internal sealed record AgreementLine(string? Room, string Name, int Quantity, decimal? Value, string? Remark);

/// <summary>The headings of a document's sections and columns.</summary>
/// <param name="Columns">Of the spreadsheet.</param>
internal sealed record Captions(
    string Terms,
    string Instalments,
    string Interest,
    string Amount,
    string InAll,
    string OtherRoom,
    string Signatures,
    string Method,
    string Title,
    string Status,
    string Document,
    string Note,
    IReadOnlyList<string> Columns);
