using System.Globalization;

namespace NegotiationApp.Web.Items;

/// <summary>The place on the trail at which some things are seen large, with what has been said of them.</summary>
internal static class Keepsakes
{
    public static string PlaceOf(IEnumerable<int> things) => $"{Where.Keepsakes}{string.Join(',', things)}";

    /// <summary>Null for any other place.</summary>
    public static Bundle? At(string place, ItemList items)
    {
        if (!place.StartsWith(Where.Keepsakes, StringComparison.Ordinal))
        {
            return null;
        }

        var named = place[Where.Keepsakes.Length..].Split(',').ToHashSet();
        return Bundle.Of(items.Select(item => item.Id).Where(id => named.Contains(id.ToString(CultureInfo.InvariantCulture)))).OrNull();
    }

    /// <summary>Those of which there is more to see than a tile shows.</summary>
    public static Bundle Among(Bundle things, SessionView view) => Bundle.Of(view.Items.OneOfEach(things)
        .Where(id => view.Items[id] is { Photo: not null } or { Notes: not null } || view.SaidOf(id).Any()));
}
