using NegotiationApp.Contracts.Teaching;

namespace NegotiationApp.Web.Practice;

/// <param name="Point">What it shows.</param>
internal sealed record Preset(string Title, string Point, Example Example);

/// <summary>The second and third are cases from Aziz's note, the third with numbers of our own.</summary>
internal static class Presets
{
    public static Example Opening(Words words) => Four(words, [7, 4, 3, 2], [7, 1, 3, 2]);

    public static Preset[] All(Words words) =>
    [
        new(words.Say("Taking turns fails"), words.Say("Taking turns leaves envy here, and an undercut does not."), Opening(words)),
        new(
            words.Say("Favourites first goes wrong"),
            words.Say("The original procedure begins by handing out favourites, and so misses a split that is fair."),
            Four(words, [4, 3, 2, 1], [1, 4, 3, 2])),
        new(
            words.Say("Two dogs and a car"),
            words.Say("Alex likes either dog more than the car, but would rather have a dog and the car than both dogs. Values need not add up."),
            new(
                [words.Say("Old dog"), words.Say("Young dog"), words.Say("Car")],
                new(new([5, 4, 3], new(1, 2, -3)), new([1, 2, 4])),
                new(1, 1))),
        new(
            words.Say("Ties"),
            words.Say("Both find everything equally good. A side that is just as good as the other is enough."),
            Four(words, [4, 4, 4, 4], [4, 4, 4, 4])),
        new(
            words.Say("Unequal shares"),
            words.Say("Alex is due two thirds, so a side is enough for Alex only if it is worth twice the other."),
            Four(words, [6, 5, 2, 2], [2, 3, 6, 4]) with { Claims = new(2, 1) }),
        new(
            words.Say("No fair split"),
            words.Say("Both have the same tastes, and no split is even. A session then offers a way out, such as a payment."),
            Four(words, [8, 7, 6, 3], [8, 7, 6, 3])),
    ];

    private static Example Four(Words words, ValueList<int> first, ValueList<int> second) => new(
        [words.Say("Piano"), words.Say("Sofa"), words.Say("Bicycle"), words.Say("Lamp")], new(new(first), new(second)), new(1, 1));
}
