using System.Text.RegularExpressions;
using NegotiationApp.Documents.Agreements;
using NegotiationApp.Documents.Agreements.Layout;

namespace Web.Tests.Documents;

public partial class FigurePropertyTests
{
    [Fact]
    public void Every_figure_in_a_document_is_one_of_the_ledgers() => History.Any.Check(40, history =>
    {
        var view = history.Played().View();
        var text = string.Join('\n', Document.Of(Drafting.Of(view).Value).SelectMany(block => block.Texts));
        var printed = Dollars().Matches(text).Select(match => match.Value).ToHashSet();
        string Written(decimal amount) => view.Money(Math.Abs(amount));

        Assert.Subset(FiguresOf(view).Select(Written).ToHashSet(), printed);
        Assert.Superset(view.SoFar.Entries.Select(entry => Written(entry.Amount)).ToHashSet(), printed);
    });

    private static IEnumerable<decimal> FiguresOf(SessionView view)
    {
        var balance = view.SoFar;
        var (owed, paid) = (balance.Owed?.Amount ?? 0, balance.Payment?.Amount ?? 0);
        return
        [
            owed,
            paid,
            (balance.Owed?.Signed() ?? 0) - (balance.Payment?.Signed() ?? 0),
            .. balance.Entries.SelectMany(entry => new[] { entry.Amount, entry.Charge?.Amount ?? 0 }),
            .. balance.Money.SelectMany(share => share.Amounts),
            .. balance.Positions.SelectMany(position => new[] { position.Kept, position.Net }),
            .. view.Sheet.Lines.SelectMany(line => line.Amounts),
            .. view.Deals.Valuations.Values.OfType<AtPrice>().Select(agreed => agreed.Price),
            .. view.Items.Select(line => line.Price ?? 0),
            .. view.Items.Concat(view.History.FirstListed).Select(line => line.Total.Value),
        ];
    }

    [GeneratedRegex(@"\$\d{1,3}(,\d{3})*(\.\d\d)?")]
    private static partial Regex Dollars();
}
