namespace NegotiationApp.Documents.Agreements.Layout;

/// <summary>
/// The order of an agreement: the summary, the terms, the lists, the signatures, and last the method.
/// </summary>
internal static class Document
{
    private const int LinesOfSignatures = 8;

    public static List<DocumentBlock> Of(AgreementText agreement) => [.. Blocks(agreement, agreement.Words)];

    private static IEnumerable<DocumentBlock> Blocks(AgreementText agreement, Words words)
    {
        yield return new Title(agreement.Heading, agreement.Title, agreement.Status);
        if (agreement.Preamble is { } preamble)
        {
            yield return new Paragraph(preamble);
        }

        yield return new Facts(agreement.Summary);
        if (agreement.Terms.Count > 0)
        {
            yield return new SectionHeading(words.Say("Terms"));
            yield return new NumberedTerms(agreement.Terms);
        }

        foreach (var block in Instalments(agreement).Concat(Sheet(agreement)))
        {
            yield return block;
        }

        foreach (var section in agreement.Sections)
        {
            yield return Of(section, agreement);
        }

        yield return new SectionHeading(words.Say("Signatures"), LinesOfSignatures);
        if (agreement.Declaration is { } declaration)
        {
            yield return new Paragraph(declaration);
        }

        yield return new Facts(agreement.Signatures);
        if (agreement.Method.Count > 0)
        {
            yield return new SectionHeading(words.Say("How this was reached"));
            yield return new Facts(agreement.Method);
        }

        yield return new Paragraph(agreement.Disclaimer, IsSmall: true);
    }

    private static IEnumerable<DocumentBlock> Instalments(AgreementText agreement)
    {
        var (words, schedule) = (agreement.Words, agreement.Instalments);
        var bearsInterest = schedule.Any(instalment => instalment.Interest > 0);
        string[] Amounts(decimal interest, decimal amount) =>
            bearsInterest ? [agreement.Money(interest), agreement.Money(amount)] : [agreement.Money(amount)];
        if (schedule.Count > 0)
        {
            var total = Amounts(schedule.Sum(each => each.Interest), schedule.Sum(each => each.Amount));
            yield return new TableBlock(
                words.Say("Instalments"),
                bearsInterest ? [words.Say("Interest in it"), words.Say("Amount")] : [words.Say("Amount")],
                [
                    .. schedule.Select(each => new TableRow(words.Date(each.Due), Amounts(each.Interest, each.Amount))),
                    new(words.Say("In all"), total, RowKind.Total),
                ]);
        }
    }

    private static IEnumerable<DocumentBlock> Sheet(AgreementText agreement)
    {
        if (agreement.Sheet is not { } sheet)
        {
            return [];
        }

        var rows = sheet.WithNet.Select(line => new TableRow(
            agreement.Words[line.Label],
            [.. line.Amounts.Select(amount => agreement.Money(amount))],
            line.Label is PhraseCode.NetTotal ? RowKind.Total : RowKind.Line));
        return
        [
            new TableBlock(agreement.Words.Say("Balance sheet"), [.. agreement.Names], [.. rows]),
            .. agreement.Words.NotesOn(sheet, agreement.Currency).Select(note => new Paragraph(note, IsSmall: true)),
        ];
    }

    private static TableBlock Of(AgreementSection section, AgreementText agreement)
    {
        // A list with no values needs no column for them.
        var hasValues = section.Lines.Any(line => line.Value is not null);
        string[] Amounts(decimal? value) => hasValues ? [agreement.Money(value)] : [];

        var rows = new List<TableRow>();
        foreach (var room in section.Rooms)
        {
            if (section.RoomHeading(room.Key) is { } name)
            {
                rows.Add(new(name, [], RowKind.Group));
            }

            rows.AddRange(room.Select(line => new TableRow(
                line.Quantity > 1
                    ? $"{line.Quantity} × {line.Name}"
                    : line.Name, Amounts(line.Value), Remark: line.Remark)));
        }

        rows.Add(new(section.TotalLabel, Amounts(section.Total), RowKind.Total));
        var column = agreement.IsDraft ? agreement.Words.Say("Value (draft)") : agreement.Words.Say("Value");
        return new TableBlock(section.Heading, hasValues ? [column] : [], rows);
    }
}
