namespace NegotiationApp.Core.State;

/// <summary>Whom and what the terms were made for. A term lapses once its premise no longer holds.</summary>
/// <param name="Payer">The last party who had a payment to make.</param>
/// <param name="Mortgaged">Who last had each thing with a loan on it.</param>
internal sealed record Premises(Party? Payer, ByParty<Bundle> Mortgaged, Bundle Unwanted, Bundle SetAside)
{
    public static readonly Premises None = new(null, ByParty.Nothing, Bundle.Empty, Bundle.Empty);

    /// <summary>What that payment came to.</summary>
    public decimal Amount { get; init; }

    /// <summary>The things to be sold, each with the wait that was agreed for it.</summary>
    public ValueList<(int Thing, DeferredSale? Wait)> Sales { get; init; } = [];

    public Premises After(Outcome outcome, PublicState state) => outcome.Bundles is not { } sides ? this : new(
        outcome.Payment?.OrNull()?.From ?? Payer,
        ByParty.Each(party =>
            (Mortgaged[party] - outcome.Divided()) | Bundle.Of(sides[party].Where(id => state.Items.OwedOn(id) > 0))),
        state.Parts.Unwanted,
        state.Parts.SetAside - state.Parts.Unwanted)
    {
        Amount = outcome.Payment?.Amount ?? 0,
        Sales = [.. (outcome.Sold ?? Bundle.Empty).Select(id => (id, state.Items[id].Deferred))],
    };

    /// <summary>Those of the terms, made on these premises, that still stand on the later ones.</summary>
    public AgreementTerms Standing(AgreementTerms terms, Premises later)
    {
        if ((Payer is not null && later.Payer != Payer)
            || later.Amount <= terms.FirstSum?.Amount
            || (terms.PayFromSale is true && !later.Sales.Equals(Sales)))
        {
            terms = terms.WithoutPaying();
        }

        if (later.Sales.Except(Sales).Any())
        {
            terms = terms with { OfferBy = null, UsedUntilSaleBy = null, PaidUntilSaleBy = null };
        }

        if (Parties.Both.Any(party => Mortgaged[party].Overlaps(later.Mortgaged[party.Other()])))
        {
            terms = terms with { RefinanceBy = null, SellIfNotReleased = null, BothPayMeanwhile = null };
        }

        if (!later.Unwanted.IsSubsetOf(Unwanted))
        {
            terms = terms with { Unwanted = null, UnwantedSeenToBy = null, SecondLooks = null };
        }

        return later.SetAside.IsSubsetOf(SetAside) ? terms : terms with { SetAside = null, SetAsideSeenToBy = null };
    }
}
