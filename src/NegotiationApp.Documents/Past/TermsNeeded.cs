namespace NegotiationApp.Documents.Past;

/// <summary>What there is to carry out in a settlement, and so which terms apply to it.</summary>
internal sealed record TermsNeeded(Balance Balance, Bundle SetAside)
{
    /// <summary>Things that someone keeps, with a loan on them.</summary>
    public Bundle WithLoans => Bundle.Of(Balance.Bundles.Together().Where(id => Items.OwedOn(id) > 0));

    public bool Sale => Balance.Sold.Count > 0;

    /// <summary>A thing with a loan cannot simply be given away or left, so it stays unsettled.</summary>
    public Bundle Unwanted => Bundle.Of(SetAside.Where(id => Items.OwedOn(id) == 0));

    private ItemList Items => Balance.Estate.Items;

    public static TermsNeeded In(SessionView view) => new(view.SoFar!, view.Parts.SetAside);

    /// <summary>What nothing settles: neither the split, nor the term about what nobody wanted.</summary>
    public Bundle Unsettled(AgreementTerms? terms) =>
        Balance.Unsettled - (terms?.Unwanted is null ? Bundle.Empty : Unwanted);
}
