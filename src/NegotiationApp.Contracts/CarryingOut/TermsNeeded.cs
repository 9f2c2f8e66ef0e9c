namespace NegotiationApp.Contracts.CarryingOut;

/// <summary>What there is to carry out in a settlement, and so which terms apply to it.</summary>
/// <param name="Signed">An earlier release had one term for all that was set aside, and what was signed stays.</param>
internal sealed record TermsNeeded(Balance Balance, EarlierSigning? Signed = null)
{
    public bool Payment => Balance.Payment is not null;

    public bool Transfers => Balance.Money.Exists(share => Items[share.Item].Value > 0) || Balance.Transfers.Count > 0;

    /// <summary>Things that someone keeps, with a loan on them.</summary>
    public Bundle WithLoans => Bundle.Of(Balance.Bundles.Together().Where(id => Items.OwedOn(id) > 0));

    public bool Sale => Balance.Sold.Count > 0;

    public Bundle Unwanted => WithoutLoans(Signed?.Parts.SetAside ?? Balance.Facts.Parts.Unwanted);

    /// <summary>What both wanted, and took out of the pile.</summary>
    public Bundle SetAside => WithoutLoans(Balance.Facts.Parts.SetAside) - Unwanted;

    public bool IsOnlyThings => !Payment && !Transfers && !Sale && WithLoans.Count == 0;

    private ItemList Items => Balance.Estate.Items;

    public static TermsNeeded In(SessionView view) => new(view.SoFar!, view.AsSignedEarlier);

    /// <summary>What neither the split nor a term settles.</summary>
    public Bundle Unsettled(AgreementTerms? terms) =>
        Balance.Unsettled
        - (terms?.Unwanted is null ? Bundle.Empty : Unwanted)
        - (terms?.SetAside is null ? Bundle.Empty : SetAside);

    /// <summary>
    /// False too where the split has changed since, and now has something that the terms give no date for.
    /// </summary>
    public bool AreMetBy(AgreementTerms? terms) => terms is { FullNames: not null, HandOverBy: not null }
        && (!Payment || terms.PayBy is not null)
        && (!Transfers || terms.TransferBy is not null)
        && (WithLoans.Count == 0 || terms.RefinanceBy is not null)
        && (!Sale || terms.OfferBy is not null)
        && (Unwanted.Count == 0 || terms.Unwanted is not null);

    // A thing with a loan cannot simply be given away or left, so it stays unsettled.
    private Bundle WithoutLoans(Bundle things) => Bundle.Of(things.Where(id => Items.OwedOn(id) == 0));
}
