namespace NegotiationApp.Web.Live;

/// <summary>
/// The places that someone has gone through from their main screen. The browser's history mirrors it, so Back works.
/// </summary>
internal sealed class Trail(Action changed)
{
    private const int Longest = 40;

    private List<string> places = [];

    /// <summary>Where they are within their main screen. Empty for its start.</summary>
    public string Place => places.FindLast(place => !IsDetour(place)) ?? "";

    /// <summary>What lies over the main screen, if anything does.</summary>
    public string? Detour => places is [.., var last] && IsDetour(last) ? last : null;

    public bool IsAtTheStart => places.Count == 0;

    /// <summary>Going to where one has been is going back.</summary>
    public void Go(string place) =>
        Set(place is "" ? [] : [.. places.TakeWhile(earlier => earlier != place).Take(Longest), place]);

    public void Back() => Set([.. places.SkipLast(1)]);

    /// <summary>Follows the browser.</summary>
    public void Read(string? stored) =>
        Set([.. (stored ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries).Take(Longest + 1)]);

    /// <summary>Leaves the detours, or else the places within the main screen.</summary>
    public void Drop(bool detours)
    {
        if (places.RemoveAll(place => IsDetour(place) == detours) > 0)
        {
            changed();
        }
    }

    public override string ToString() => string.Join(' ', places);

    private static bool IsDetour(string place) => place.StartsWith('/');

    private void Set(List<string> next)
    {
        places = next;
        changed();
    }
}
