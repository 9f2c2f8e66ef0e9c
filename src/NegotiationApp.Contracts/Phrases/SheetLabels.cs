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
            SheetRow.Sold => PhraseCode.ToBeSoldLine,
            SheetRow.PaidFromSale => PhraseCode.PaidFromSale.With(line.Name),
            SheetRow.Payment => PhraseCode.PaymentLine,
            SheetRow.Net => PhraseCode.NetTotal,
            _ => line.Name!,
        };
    }

    extension(BalanceSheet sheet)
    {
        public Phrase? WhyNoNet =>
            sheet.Missing.Count > 0 ? PhraseCode.NoNetTotal.With(new Names(sheet.Missing, sheet.Items)) : null;
    }

    public static PhraseCode Code(this OutsideRow row) => row switch
    {
        OutsideRow.NotSettled => PhraseCode.NotSettledLine,
        OutsideRow.DebtsNotSettled => PhraseCode.DebtsNotSettledLine,
        OutsideRow.GivenAway => PhraseCode.GivenAwayLine,
        _ => PhraseCode.KeptForBothLine,
    };
}
