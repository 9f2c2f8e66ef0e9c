namespace NegotiationApp.Web.Ratings;

/// <summary>The things that are rated on one screen.</summary>
internal sealed record RatingRoom(string Name, IReadOnlyList<int> Things)
{
    private const int MostOnAScreen = 12;

    /// <summary>A room at a time. A large one is cut into even parts, and a short list is not cut at all.</summary>
    public static List<RatingRoom> Of(Bundle things, ItemList items, Words words)
    {
        if (things.Count <= MostOnAScreen)
        {
            return [new("", [.. things])];
        }

        var rooms = things.GroupBy(id => items[id].Category).OrderBy(room => room.Key is null).ToList();
        return
        [
            .. from room in rooms
               let screens = Math.Ceiling(room.Count() / (double)MostOnAScreen)
               from part in room.Chunk((int)Math.Ceiling(room.Count() / screens))
               select new RatingRoom(room.Key ?? (rooms.Count > 1 ? words.Say("Other") : words[PhraseCode.Things]), part),
        ];
    }
}
