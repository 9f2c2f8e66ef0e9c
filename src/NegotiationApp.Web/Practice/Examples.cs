using NegotiationApp.Contracts.Teaching;
using NegotiationApp.Web.Boards;

namespace NegotiationApp.Web.Practice;

internal static class Examples
{
    public static Cast Cast(this Example example) =>
        new(ItemList.Empty.Add([.. example.Things.Select((name, at) => new Item(at + 1, name))]), Example.Names);
}
