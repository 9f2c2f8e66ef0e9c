namespace NegotiationApp.Contracts.CarryingOut;

/// <summary>What there is to carry out in a settlement, and so which terms apply to it.</summary>
/// <param name="Signed">An earlier release had one term for all that was set aside, and what was signed stays.</param>
internal sealed record TermsNeeded(Balance Balance, EarlierSigning? Signed = null)
{
    public bool Payment => Balance.Payment is not null;

    /// <summary>Whether an account or a pension has to be divided, or money moved out of one.</summary>
    public bool Transfers => Balance.Money.Exists(share => Items[share.Item] is { Holder: null, Value: > 0 })
        || Balance.Transfers.Exists(transfer => Items[transfer.Item].Value > 0);

    public bool Debts => Balance.Money.Exists(share => share.Amounts.Sum() < 0);

    /// <summary>Things that someone keeps, and whose ownership has to be transferred.</summary>
    public Bundle Titled => field ??= Signed is null ? Items.Titled() & Balance.Bundles.Together() : Bundle.Empty;

    /// <summary>The other things that each party gets.</summary>
    public ByParty<Bundle> HandedOver => Balance.Bundles.Map(side => side - Titled);

    /// <summary>Whether anything has to be handed over, or got rid of.</summary>
    public bool HandOver => (HandedOver.Together() | Unwanted | SetAside | Items.In(Place.InTurns)).Count > 0;

    /// <summary>Things that someone keeps, with a loan on them.</summary>
    public Bundle WithLoans => Bundle.Of(Balance.Bundles.Together().Where(id => Items.OwedOn(id) > 0));

    public bool Sale => Balance.Sold.Count > 0;

    public Bundle SoldLater => Bundle.Of(Balance.Sold.Where(id => Items[id].Deferred is not null));

    public Bundle SoldNow => Balance.Sold - SoldLater;

    public Bundle Unwanted => WithoutLoans(Signed?.Parts.SetAside ?? Balance.Facts.Parts.Unwanted);

    /// <summary>What both wanted, and took out of the pile.</summary>
    public Bundle SetAside => WithoutLoans(Balance.Facts.Parts.SetAside) - Unwanted;

    private ItemList Items => Balance.Estate.Items;

    public static TermsNeeded In(SessionView view) => new(view.SoFar!, view.History.AsSignedEarlier);

    /// <summary>What neither the split nor a term settles.</summary>
    public Bundle Unsettled(AgreementTerms? terms) =>
        Balance.Unsettled
        - (terms?.Unwanted is null ? Bundle.Empty : Unwanted)
        - (terms?.SetAside is null ? Bundle.Empty : SetAside);

    /// <summary>
    /// False too where the split has changed since, and now has something that the terms give no date for.
    /// </summary>
    public bool AreMetBy(AgreementTerms? terms) => terms is { FullNames: not null }
        && (!HandOver || terms.HandOverBy is not null)
        && (Titled.Count == 0 || terms.TitleBy is not null)
        && (!Payment || terms.PayBy is not null || terms.PayFromSale is true)
        && (!Debts || terms.DebtsBy is not null)
        && (!Transfers || terms.TransferBy is not null)
        && (WithLoans.Count == 0 || terms.RefinanceBy is not null)
        && (SoldNow.Count == 0 || terms.OfferBy is not null)
        && (!Sale || terms.PayOutDays is not null)
        && (Unwanted.Count == 0 || terms.Unwanted is not null);

    // A thing with a loan cannot simply be given away or left, so it stays unsettled.
    private Bundle WithoutLoans(Bundle things) => Bundle.Of(things.Where(id => Items.OwedOn(id) == 0));
}
