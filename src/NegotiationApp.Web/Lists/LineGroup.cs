using System.Security.Cryptography;
using System.Text;

namespace NegotiationApp.Web.Lists;

/// <summary>Some of a list's lines, which the overview shows as one row that leads to them.</summary>
/// <param name="Key">Its place on the trail.</param>
/// <param name="Sign">Null for things, which have pictures of their own.</param>
internal sealed record LineGroup(string Key, string Title, Sign? Sign, Bundle Heads)
{
    public const string Everything = $"{Where.Lines}all";

    public static List<LineGroup> MoneyIn(SessionView view, Words words)
    {
        var shared = view.Items.Lines.Where(line => line.Item is { Place: Place.Divide, PartOf: null }).ToList();
        LineGroup Of<TLine>(string title, Sign sign) => new(
            $"{Where.Lines}{typeof(TLine).Name}", title, sign, Bundle.Of(shared.Where(line => line is TLine).Select(line => line.Id)));

        List<LineGroup> groups =
        [
            Of<Account>(words.Say("Money"), Pictures.Sign.Bank),
            Of<Pension>(words.Say("Pensions, before tax"), Pictures.Sign.ClockOutline),
            Of<Debt>(words.Say("Debts"), Pictures.Sign.CreditCardOutline),
            Of<Credit>(words.Say("Brought in by one of you"), Pictures.Sign.HandCoinOutline),
            new($"{Where.Lines}outside", words.Say("Dealt with separately"), Pictures.Sign.PackageVariantClosed, Outside(view)),
        ];
        return groups.FindAll(group => group.Heads.Count > 0);
    }

    public static List<LineGroup> RoomsIn(SessionView view, Words words)
    {
        var rooms = Things(view).GroupBy(id => view.Items[id].Category).OrderBy(room => room.Key is null).ToList();
        string Title(string? room) =>
            room ?? (rooms.Count > 1 ? words.Say("Other") : words[PhraseCode.Things]);

        // By a digest, since a place may hold no space, and a number would change as the list does.
        return rooms.ConvertAll(room => new LineGroup(
            $"{Where.Lines}room-{Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(room.Key ?? "")))[..8]}",
            Title(room.Key),
            null,
            Bundle.Of(room)));
    }

    /// <summary>The things that are shared, however that will be done.</summary>
    public static Bundle Things(SessionView view) => Bundle.Of(view.Items.Lines
        .Where(line => line is Thing { GoesWith: null, Item.Place: Place.Divide or Place.Sell })
        .Select(line => line.Id));

    public static LineGroup? At(string place, SessionView view, Words words) => place switch
    {
        _ when !place.StartsWith(Where.Lines, StringComparison.Ordinal) => null,
        Everything => new(place, words.Say("The whole list"), null, Bundle.Of(view.Items.Select(item => item.Id))),
        _ when int.TryParse(place[Where.Lines.Length..], out var id) =>
            view.Items.Find(id) is { } line ? new(place, line.Name, null, Bundle.Of(id)) : null,
        _ => MoneyIn(view, words).Concat(RoomsIn(view, words)).FirstOrDefault(group => group.Key == place),
    };

    public IEnumerable<int> WithTheirLots(ItemList items) => Heads.SelectMany(items.Lot).Select(item => item.Id).Distinct();

    private static Bundle Outside(SessionView view) => Bundle.Of(view.Items
        .Where(item => item is { PartOf: null, Place: not Place.Divide })
        .Select(item => item.Id)) - Things(view);
}
