namespace NegotiationApp.Core.Views;

/// <summary>What happens to an item, in words.</summary>
internal static class Places
{
    public static string Of(Item item, SessionView view) => item.PartOf is { } head ? $"Goes with {view.Items[head].Name}" : Of(item.Place, view);

    public static string Of(Place place, SessionView view) => place switch
    {
        Place.Divide => "To be divided",
        Place.BelongsToFirst => $"Already belongs to {view.NameOf(Party.First)}",
        Place.BelongsToSecond => $"Already belongs to {view.NameOf(Party.Second)}",
        Place.Sell => "To be sold",
        Place.GiveAway => "To be given away",
        _ => "Debt, listed apart",
    };
}
