namespace NegotiationApp.Contracts.Views;

/// <summary>What follows from a view's data, so that the view itself stays plain.</summary>
internal static class ViewReading
{
    extension(SessionView view)
    {
        public ByParty<string> Names => view.Parties.Map(party => party.Name);

        public bool EqualClaims => view.Claims.First == view.Claims.Second;

        public Estate Estate => new(view.Items, view.Claims, new Currency(view.Currency));

        /// <summary>For working out what a bid could lead to.</summary>
        public CaseFacts Facts => new(view.Estate, view.Parts, view.Deals);

        /// <summary>Null until something is settled, or where nothing has a value.</summary>
        public BalanceSheet? Sheet =>
            view.History.AsSignedEarlier is { } signed ? signed.Sheet : view.SoFar is null ? null : BalanceSheet.Of(view.SoFar);

        /// <summary>Whether it was signed before a document had terms for carrying it out.</summary>
        public bool SignedBeforeTerms => view.History.AsSignedEarlier is { Format: <= 2 };

        /// <summary>The large thing that the drafted options are about.</summary>
        public int? OpenThing => view.Options is [{ IsDraft: true } draft, ..] ? draft.Option.Things![0].Item : null;

        public string NameOf(Party party) => view.Parties[party].Name;

        public string Money(decimal amount) => new Currency(view.Currency).Format(amount);

        public IEnumerable<WhyItMatters> SaidOf(int thing) => view.WhyItMatters.Where(said => said.Item == view.Items[thing].WholeId);

        /// <summary>The same case under these terms, with the instalments that they give.</summary>
        public SessionView Under(AgreementTerms? terms) =>
            view with { Terms = terms, Instalments = terms?.ScheduleOf(view.SoFar?.Payment, view.Estate.Currency) ?? [] };
    }
}
