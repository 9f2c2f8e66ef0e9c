using System.Globalization;
using Microsoft.AspNetCore.WebUtilities;
using NegotiationApp.Contracts.Teaching;

namespace NegotiationApp.Web.Practice;

/// <summary>An example as it is typed, and as it travels in an address. It keeps text, so that a slip loses nothing.</summary>
internal sealed class ExampleForm
{
    // Whatever is no whole number reads as this, which the example refuses with its own message.
    private const int Unreadable = int.MinValue;

    // An address with too many things still opens, so that its reader sees what is wrong.
    private const int MostRows = 3 * Example.MostThings;

    private static readonly ByParty<string> Keys = new("first", "second");

    public List<Row> Rows { get; private init; } = [];

    public string[] Shares { get; private init; } = ["1", "1"];

    /// <summary>For each party: one thing's number, the other's, and the points for having both.</summary>
    public ByParty<string[]> Pairs { get; private init; } = new(["", "", ""], ["", "", ""]);

    public static ExampleForm Of(Example example) => new()
    {
        Rows = [.. example.Things.Select((name, at) => new Row(name, [.. example.Worth.Select(own => Text(own.Values[at]))]))],
        Shares = [.. example.Claims.Select(Text)],
        Pairs = example.Worth.Map<string[]>(own => own.Pair is var (one, other, change) ? [Text(one), Text(other), Text(change)] : ["", "", ""]),
    };

    /// <summary>Null if the address holds no example.</summary>
    public static ExampleForm? In(string address)
    {
        var query = QueryHelpers.ParseQuery(new Uri(address).Query);
        string[] Parts(string key, int count) =>
            [.. $"{query.GetValueOrDefault(key)}".Split('_').Concat(Enumerable.Repeat("", count)).Take(count)];

        var values = Keys.Map(key => Parts(key, MostRows));
        return !query.TryGetValue("thing", out var things) ? null : new()
        {
            Rows = [.. things.Take(MostRows).Select((name, at) => new Row(name ?? "", [values.First[at], values.Second[at]]))],
            Shares = query.ContainsKey("shares") ? Parts("shares", 2) : ["1", "1"],
            Pairs = Keys.Map(key => Parts($"{key}Pair", 3)),
        };
    }

    public string ToQuery()
    {
        KeyValuePair<string, string?> Field(string key, IEnumerable<string> parts) => new(key, string.Join('_', parts));
        return QueryHelpers.AddQueryString("",
        [
            .. Rows.Select(row => Field("thing", [row.Name])),
            .. Parties.Both.Select(party => Field(Keys[party], Rows.Select(row => row.Values[(int)party]))),
            Field("shares", Shares),
            .. Parties.Both.Where(HasAPair).Select(party => Field($"{Keys[party]}Pair", Pairs[party])),
        ]);
    }

    public Example Read() => new(
        [.. Rows.Select(row => row.Name.Trim())],
        ByParty.Each(party => new Liking(
            [.. Rows.Select(row => Number(row.Values[(int)party]))],
            HasAPair(party) ? new(Number(Pairs[party][0]), Number(Pairs[party][1]), Number(Pairs[party][2])) : null)),
        new(Number(Shares[0]), Number(Shares[1])));

    public void Remove(Row row)
    {
        var removed = Rows.IndexOf(row) + 1;
        Rows.Remove(row);
        foreach (var pair in Pairs)
        {
            var (one, other) = (Number(pair[0]), Number(pair[1]));
            string Renumbered(int thing) => thing < 1 ? "" : Text(thing > removed ? thing - 1 : thing);
            (pair[0], pair[1], pair[2]) = one == removed || other == removed ? ("", "", "") : (Renumbered(one), Renumbered(other), pair[2]);
        }
    }

    private static string Text(int number) => number.ToString(CultureInfo.InvariantCulture);

    private static int Number(string text) =>
        int.TryParse(text.Replace('−', '-'), CultureInfo.InvariantCulture, out var number) ? number : Unreadable;

    private bool HasAPair(Party party) => !string.IsNullOrWhiteSpace(Pairs[party][2]);

    internal sealed class Row(string name, string[] values)
    {
        public string Name { get; set; } = name;

        public string[] Values => values;
    }
}
