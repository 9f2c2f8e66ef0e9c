namespace NegotiationApp.Contracts.Phrases;

/// <summary>The words on a balance sheet.</summary>
internal static class SheetLabels
{
    extension(SheetLine line)
    {
        /// <summary>A name from the list, or a code.</summary>
        public object Label => line.Row switch
        {
            SheetRow.Things => PhraseCode.Things,
            SheetRow.OtherThings => PhraseCode.OtherThings,
            SheetRow.SoldThing => PhraseCode.SoldThing.With(line.Name),
            SheetRow.ThingSoldLater => PhraseCode.ThingSoldLater.With(line.Name),
            SheetRow.Sold => PhraseCode.ToBeSoldLine,
            SheetRow.PaidFromSale => PhraseCode.PaidFromSale.With(line.Name),
            SheetRow.Payment => PhraseCode.PaymentLine,
            SheetRow.Net => PhraseCode.NetTotal,
            _ => line.Name!,
        };
    }

    extension(BalanceSheet sheet)
    {
        public Phrase? WhyNotByTheShares => sheet is { Net: not null, Departures.Count: > 0 }
            ? PhraseCode.DiffersFromShares.With(new Series([.. sheet.Departures.Select(why => (object)why.Code())]))
            : null;

        public Phrase? WhyNoNet =>
            sheet.Missing.Count > 0 ? PhraseCode.NoNetTotal.With(new Names(sheet.Missing, sheet.Items)) : null;
    }

    private static PhraseCode Code(this Departure why) => why switch
    {
        Departure.Credit => PhraseCode.BecauseOfCredit,
        Departure.SidePayment => PhraseCode.BecauseOfSidePayment,
        Departure.Prices => PhraseCode.BecauseOfPrices,
        _ => PhraseCode.BecauseOfUnweighed,
    };

    public static PhraseCode Code(this OutsideRow row) => row switch
    {
        OutsideRow.NotSettled => PhraseCode.NotSettledLine,
        OutsideRow.Unwanted => PhraseCode.UnwantedLine,
        OutsideRow.SetAside => PhraseCode.SetAsideLine,
        OutsideRow.DebtsNotSettled => PhraseCode.DebtsNotSettledLine,
        OutsideRow.GivenAway => PhraseCode.GivenAwayLine,
        OutsideRow.InTurns => PhraseCode.InTurnsLine,
        _ => PhraseCode.KeptForBothLine,
    };
}
