namespace Browser.Tests.Support;

/// <summary>Lists like those that people bring.</summary>
internal static class Households
{
    private static readonly (string Name, string Room, int Value)[] Things =
    [
        ("Upright piano", "Living room", 3200), ("Corner sofa", "Living room", 1400), ("55-inch television", "Living room", 450),
        ("Persian rug", "Living room", 900), ("Record collection", "Living room", 700), ("Oil painting of the harbour", "Living room", 600),
        ("Oak dining table and six chairs", "Kitchen", 1100), ("Espresso machine", "Kitchen", 380), ("Wedding china", "Kitchen", 300),
        ("Stand mixer", "Kitchen", 220), ("Fridge-freezer", "Kitchen", 500), ("Cast-iron pans", "Kitchen", 120),
        ("King-size bed", "Bedroom", 800), ("Grandmother's wardrobe", "Bedroom", 650), ("Quilt from Portugal", "Bedroom", 90),
        ("Family photo albums", "Study", 20), ("Desk and office chair", "Study", 350), ("Laptop", "Study", 600), ("Camera and lenses", "Study", 950),
        ("Road bike", "Garage", 750), ("Tent and camping gear", "Garage", 260), ("Power tools", "Garage", 420), ("Lawn mower", "Garage", 180),
        ("Canoe", "Garage", 550), ("Garden furniture", "Garden", 320), ("Barbecue", "Garden", 150),
    ];

    private static readonly string[] Places = ["", " (cottage)", " (flat)", " (storage)"];

    /// <summary>As CSV. Past 26 items the things come round again, in other places.</summary>
    public static string List(int size) =>
        string.Join('\n', Enumerable.Range(0, size).Select(Row).Prepend("Item,Room,Value"));

    /// <summary>An item's listed value, times a liking that differs from one taste to the next.</summary>
    public static Func<int, int> Taste(int number) =>
        id => Things[(id - 1) % Things.Length].Value * (4 + (id * ((2 * number) + 3) % 7));

    private static string Row(int at)
    {
        var (name, room, value) = Things[at % Things.Length];
        return $"{name}{Places[at / Things.Length]},{room},{value}";
    }
}
