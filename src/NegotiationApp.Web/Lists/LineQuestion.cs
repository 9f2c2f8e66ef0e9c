using NegotiationApp.Importer.Language;

namespace NegotiationApp.Web.Lists;

/// <summary>A line whose name suggests that it is not simply a thing to divide, and what it might be instead.</summary>
/// <param name="MustBeAnswered">Divided as a thing, a debt or a pension would give a wrong sum.</param>
internal sealed record LineQuestion(
    Item Line, bool MustBeAnswered, IReadOnlyList<(string Label, ItemDraft Draft)> Choices)
{
    /// <summary>For a debt: the things that it could be a loan on.</summary>
    public IReadOnlyList<Item> Securities { get; init; } = [];

    /// <param name="declined">Lines that this person has said are right as they are.</param>
    public static IEnumerable<LineQuestion> About(SessionView view, IReadOnlySet<int> declined, Words words)
    {
        var things = new Lazy<List<Item>>(() => [.. view.Items.Lines
            .Where(line => line is Thing { GoesWith: null } && !MoneyWords.LooksLikeDebt(line.Item.Name))
            .Select(line => line.Item)
            .OrderByDescending(item => item.Value ?? decimal.MaxValue)]);
        var securityOf = new Lazy<Func<string, Item?>>(() => MoneyWords.Securities(things.Value, thing => thing.Name));
        var passed = declined.Concat(view.Disputes.Select(dispute => dispute.Item).OfType<int>()).ToHashSet();
        foreach (var line in view.Items.Where(line => IsOpen(line, view.Items) && !passed.Contains(line.Id)))
        {
            if (line.Value < 0 || MoneyWords.LooksLikeDebt(line.Name))
            {
                yield return Debt(line, securityOf.Value(line.Name), words) with { Securities = things.Value };
            }
            else if (MoneyWords.LooksLikePension(line.Name))
            {
                yield return Pension(line, view, words);
            }
            else if (line.Value is not null && MoneyWords.LooksLikeMoney(line.Name))
            {
                yield return new(line, false, [(words.Say("It is money that we share"), Shared(line))]);
            }
        }
    }

    /// <summary>Photographs, letters and films need not be lost to either.</summary>
    public static IEnumerable<LineQuestion> AboutCopies(SessionView view, IReadOnlySet<int> declined, Words words)
    {
        (string, ItemDraft) Copied(Item line, Party keeper)
        {
            var arrangement = words.Say("Copied for both, at shared cost. {0} keeps the originals.", view.NameOf(keeper));
            var notes = words[new Sentences(arrangement, line.Notes)];
            return (words.Say("Yes, and {0} keeps the originals", view.NameOf(keeper)), Plain(line) with { Place = Place.KeptForBoth, Notes = notes });
        }

        return
            from line in view.Items.ToDivide.Select(id => view.Items[id])
            where line.PieceOf is null && !declined.Contains(line.Id) && !view.Disputes.Any(dispute => dispute.Item == line.Id)
            where KeepsakeWords.LooksCopyable(line.Name)
            select new LineQuestion(line, false, [.. Parties.Both.Select(keeper => Copied(line, keeper))]);
    }

    public ItemDraft AsLoanOn(int thing) => AsLoan(Line, thing);

    // A line with no value that is already marked as left out needs no question.
    private static bool IsOpen(Item line, ItemList items) =>
        (items.LineOf(line.Id).CanHeadALot || (items.LineOf(line.Id) is Thing && MoneyWords.LooksLikeDebt(line.Name)))
        && line is { AwardedTo: null, Quantity: 1 }
            and ({ Place: Place.Divide } or { Place: Place.Apart, Value: not null })
        && items.Lot(line.Id).Count() == 1;

    private static LineQuestion Debt(Item line, Item? security, Words words) => new(line, true,
    [
        .. security is null
            ? []
            : new[] { (words.Say("It is a loan on {0}", security.Name), AsLoan(line, security.Id)) },
        line.Value is { } amount
            ? (words.Say("It is a debt that we share"), Shared(line) with { Value = -Math.Abs(amount) })
            : LeftOut(line, words),
    ]);

    private static LineQuestion Pension(Item line, SessionView view, Words words) => new(line, true, line.Value is null
        ? [LeftOut(line, words)]
        : [.. Parties.Both.Select(party =>
            (words.Say("It is {0}'s pension", view.NameOf(party)), Shared(line) with { Pension = true, Holder = party }))]);

    private static (string, ItemDraft) LeftOut(Item line, Words words) =>
        (words.Say("We have no figure: leave it unsettled"), Plain(line) with { Place = Place.Apart });

    private static ItemDraft AsLoan(Item line, int thing) =>
        Plain(line) with { PartOf = thing, Loan = true };

    private static ItemDraft Shared(Item line) => Plain(line) with { Money = true };

    private static ItemDraft Plain(Item line) =>
        line.ToDraft() with { Place = Place.Divide, Reserve = null, PartOf = null };
}
