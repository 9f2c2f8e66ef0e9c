using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;

namespace NegotiationApp.Importer.Items;

/// <summary>Nothing is converted, so an amount in another currency than the list's is a question.</summary>
internal static class ForeignAmounts
{
    public static List<List<Line>> Settled(List<List<Line>> blocks, ImportOptions options, Notices notices)
    {
        var signed = blocks.SelectMany(lines => lines)
            .Where(line => line is { HasTypedValue: false, Entry: { NotAnItem: null, Sign: not null, Value: not null } })
            .ToList();
        var own = options.Currency ?? signed.SelectMany(Codes).CountBy(code => code).DefaultIfEmpty().MaxBy(code => code.Value).Key;
        var foreign = signed.Where(line => !Codes(line).Contains(own)).ToHashSet();
        if (foreign.Count == 0)
        {
            return blocks;
        }

        // A figure never joins a list that is known to be in another currency, unless someone says so.
        var answered = options.Chose(ImportAnswer.KeepForeign, ImportAnswer.DropForeign);
        var keeps = answered ?? options.Currency is null;
        if (answered is null)
        {
            var named = Notices.Quoted(foreign.Take(3).Select(line => (line.Entry.Source ?? line.Entry.Name).Shorten(60)));
            Option Taking(bool keep) =>
                keep ? new(ImportCode.CountAs.With(own), ImportAnswer.KeepForeign) : new(ImportCode.LeaveValuesOut, ImportAnswer.DropForeign);
            notices.Ask(
                ImportCode.AskIfForeign.With(own, foreign.Count, named),
                (keeps ? ImportCode.ForeignKept : ImportCode.ForeignLeftOut).With(own, named),
                Taking(keeps),
                Taking(!keeps));
        }

        return keeps ? blocks : blocks.ConvertAll(lines => lines.ConvertAll(line => foreign.Contains(line) ? AsANote(line) : line));
    }

    private static string[] Codes(Line line) => CurrencyTally.CodesOf(line.Entry.Sign!);

    private static Line AsANote(Line line) => new(
        line.Entry with
        {
            Value = null,
            Loan = null,
            Notes = $"{line.Entry.Notes} ({line.Entry.Source})".Trim(),
        },
        line.Key,
        line.Mark);
}
