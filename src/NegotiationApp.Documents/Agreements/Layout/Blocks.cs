namespace NegotiationApp.Documents.Agreements.Layout;

/// <summary>A piece of a document. The PDF, the Word file and the print page each draw the same ones.</summary>
internal abstract record DocumentBlock
{
    /// <summary>Every text in it.</summary>
    public abstract IEnumerable<string?> Texts { get; }
}

internal sealed record Title(string Heading, string Case, string Status) : DocumentBlock
{
    public override IEnumerable<string?> Texts => [Heading, Case, Status];
}

/// <param name="Keeps">How many lines of what follows must be on its page.</param>
internal sealed record SectionHeading(string Text, int Keeps = 3) : DocumentBlock
{
    public override IEnumerable<string?> Texts => [Text];
}

internal sealed record Paragraph(string Text, bool IsSmall = false) : DocumentBlock
{
    public override IEnumerable<string?> Texts => [Text];
}

/// <summary>Labels, each with its text beside it.</summary>
internal sealed record Facts(IReadOnlyList<Passage> Rows) : DocumentBlock
{
    public override IEnumerable<string?> Texts => Rows.SelectMany(row => new[] { row.Label, row.Text });
}

/// <summary>Numbered from one.</summary>
internal sealed record NumberedTerms(IReadOnlyList<Passage> Rows) : DocumentBlock
{
    public override IEnumerable<string?> Texts => Rows.SelectMany(row => new[] { row.Label, row.Text });
}

/// <summary>A column of names, and columns of amounts.</summary>
internal sealed record TableBlock(string Heading, IReadOnlyList<string> Columns, IReadOnlyList<TableRow> Rows) : DocumentBlock
{
    public override IEnumerable<string?> Texts =>
        [Heading, .. Columns, .. Rows.SelectMany(row => row.Amounts.Prepend(row.Name).Append(row.Remark))];
}

internal enum RowKind
{
    Line,

    /// <summary>Heads the lines below it, as a room does.</summary>
    Group,
    Total,
}

internal sealed record TableRow(
    string Name, IReadOnlyList<string> Amounts, RowKind Kind = RowKind.Line, string? Remark = null);
