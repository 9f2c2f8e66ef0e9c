namespace NegotiationApp.Contracts.Phrases;

/// <summary>What a field that a program left out should hold.</summary>
internal enum Expected
{
    ItemToAdd,
    ItemsToAdd,
    TrueOrFalse,
    ItemId,
    RevisedItem,
    WantedItems,
    Preference,
    FavouriteItem,
    Response,
    TakenItems,
    OfferedBundle,
    Revision,
    OwnSide,
    SideEnough,
    TradeVerdict,
    StillEnough,
    OfferedOption,
    Terms,
    Position,
    Concession,
    Option,
    OptionId,
    OptionIds,
    Counting,
}
