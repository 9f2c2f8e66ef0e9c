namespace NegotiationApp.Documents.Agreements.Layout;

/// <summary>
/// The order of an agreement: the summary, the terms, the lists, the signatures, and last the method.
/// </summary>
internal static class Document
{
    private const int LinesOfSignatures = 8;

    public static List<DocumentBlock> Of(AgreementText agreement) => [.. Blocks(agreement, agreement.Captions)];

    private static IEnumerable<DocumentBlock> Blocks(AgreementText agreement, Captions captions)
    {
        yield return new Title(agreement.Heading, agreement.Title, agreement.Signing.Status);
        if (agreement.Preamble is { } preamble)
        {
            yield return new Paragraph(preamble);
        }

        yield return new Facts(agreement.Summary);
        if (agreement.Terms.Count > 0)
        {
            yield return new SectionHeading(captions.Terms);
            yield return new NumberedTerms(agreement.Terms);
        }

        var tables = new[] { agreement.Accounts, agreement.Sheet }.SelectMany(table => Amounts(table, agreement));
        foreach (var block in Instalments(agreement).Concat(tables))
        {
            yield return block;
        }

        foreach (var section in agreement.Sections)
        {
            yield return Of(section, agreement);
        }

        yield return new SectionHeading(captions.Signatures, LinesOfSignatures);
        if (agreement.Declaration is { } declaration)
        {
            yield return new Paragraph(declaration);
        }

        yield return new Facts([.. agreement.Signing.Signatures, .. agreement.Signing.Notes]);
        if (agreement.Method.Count > 0)
        {
            yield return new SectionHeading(captions.Method);
            yield return new Facts([.. agreement.Method, .. new[] { agreement.Signing.ClosingHash }.OfType<Passage>()]);
        }

        yield return new Paragraph(agreement.Disclaimer, IsSmall: true);
    }

    private static IEnumerable<DocumentBlock> Instalments(AgreementText agreement)
    {
        var (captions, schedule) = (agreement.Captions, agreement.Instalments);
        var bearsInterest = schedule.Any(instalment => instalment.Interest > 0);
        string[] Amounts(decimal interest, decimal amount) =>
            bearsInterest ? [agreement.Money(interest), agreement.Money(amount)] : [agreement.Money(amount)];
        if (schedule.Count > 0)
        {
            var total = Amounts(schedule.Sum(each => each.Interest), schedule.Sum(each => each.Amount));
            yield return new TableBlock(
                captions.Instalments,
                bearsInterest ? [captions.Interest, captions.Amount] : [captions.Amount],
                [
                    .. schedule.Select(each => new TableRow(each.Due, Amounts(each.Interest, each.Amount))),
                    new(captions.InAll, total, RowKind.Total),
                ]);
        }
    }

    private static IEnumerable<DocumentBlock> Amounts(AmountsTable? table, AgreementText agreement)
    {
        if (table is null)
        {
            return [];
        }

        var rows = table.Rows().Select(row => new TableRow(
            row.Label,
            [.. row.Amounts.Select(amount => agreement.Money(amount))],
            row == table.Total ? RowKind.Total : RowKind.Line));
        TableRow[] percentages = table.Percentages is { } last ? [new(last.Label, last.Cells)] : [];
        return
        [
            new TableBlock(table.Heading, agreement.Names, [.. rows, .. percentages]),
            .. table.Notes.Select(note => new Paragraph(note, IsSmall: true)),
        ];
    }

    private static TableBlock Of(AgreementSection section, AgreementText agreement)
    {
        // A list with no values needs no column for them.
        var hasValues = section.Lines.Any(line => line.Value is not null);
        string[] Amounts(decimal? value) => hasValues ? [agreement.Money(value)] : [];

        var hasRooms = section.Lines.Any(line => line.Room is not null);
        var rows = new List<TableRow>();
        foreach (var room in section.Rooms())
        {
            if (hasRooms)
            {
                rows.Add(new(room.Key ?? agreement.Captions.OtherRoom, [], RowKind.Group));
            }

            rows.AddRange(room.Select(line => new TableRow(
                line.Quantity > 1
                    ? $"{line.Quantity} × {line.Name}"
                    : line.Name, Amounts(line.Value), Remark: line.Remark)));
        }

        rows.Add(new(section.TotalLabel, Amounts(section.Total), RowKind.Total));
        return new TableBlock(section.Heading, hasValues ? [agreement.Signing.ValueColumn] : [], rows);
    }
}
