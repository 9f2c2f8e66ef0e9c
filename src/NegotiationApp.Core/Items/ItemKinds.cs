namespace NegotiationApp.Core.Items;

/// <summary>Which of a line's marks can go together.</summary>
internal static class ItemKinds
{
    public static Refusal? Check(Item item, ItemList list) =>
        Fault(item, list) is { } why ? Refusal.Invalid(why, item.Name) : null;

    private static RefusalCode? Fault(Item item, ItemList list) => item switch
    {
        _ when NamesAStranger(item) => RefusalCode.UnknownParty,
        { Pension: true } and ({ Money: false } or { Value: < 0 }) => RefusalCode.PensionIsMoney,
        { Holder: not null, Money: false } => RefusalCode.HolderIsForMoney,
        { CreditTo: not null, Value: not > 0 } or { CreditTo: not null, Quantity: > 1 } =>
            RefusalCode.CreditNeedsAmount,
        { CreditTo: not null } when !IsAlone(item, list) => RefusalCode.CreditStandsAlone,
        { AwardedTo: not null } when !CanBeDivided(item) => RefusalCode.AwardIsForThings,
        { Reserve: true } when !CanBeDivided(item) || item.AwardedTo is not null =>
            RefusalCode.ReserveIsForThePile,
        { Reserve: true, Value: not >= 0 } => RefusalCode.ReserveNeedsValue,
        { Place: Place.KeptForBoth } when Line.Of(item) is not Thing { GoesWith: null, Item.Notes: not null } =>
            RefusalCode.ArrangementMissing,
        { Place: Place.InTurns } when Count.Of(item.Id, list) is null => RefusalCode.NotACount,
        _ => null,
    };

    private static bool CanBeDivided(Item item) => item.Place == Place.Divide && Line.Of(item).CanHeadALot;

    private static bool NamesAStranger(Item item) =>
        IsStranger(item.Holder) || IsStranger(item.AwardedTo) || IsStranger(item.CreditTo);

    private static bool IsStranger(Party? party) => party is { } number && !Enum.IsDefined(number);

    private static bool IsAlone(Item item, ItemList list) =>
        item is { Money: false, PartOf: null, Place: Place.Divide } && list.Lot(item.Id).Count() == 1;
}
