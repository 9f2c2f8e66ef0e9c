namespace NegotiationApp.Documents.Agreements;

/// <summary>What the terms say of a sale, on the screen and in the document alike.</summary>
internal static class SaleSentences
{
    public static string Upkeep(Bundle things, AgreementTerms terms, SessionView view, Words words) =>
        (terms.PaidUntilSaleBy, HasLoans: things.Any(id => view.Items.OwedOn(id) > 0)) switch
        {
            ({ } payer, true) => words.Say("Until the sale, {0} pays its loans and running costs.", view.NameOf(payer)),
            ({ } payer, false) => words.Say("Until the sale, {0} pays its running costs.", view.NameOf(payer)),
            (_, true) => words.Say("Until the sale, both pay its loans and running costs, by the shares."),
            _ => words.Say("Until the sale, both pay its running costs, by the shares."),
        };

    public static string? PayOut(AgreementTerms terms, Words words) => terms.PayOutDays is { } days
        ? words.Say("The proceeds are paid out within {0:# day|# days} after the buyer has paid.", days)
        : null;
}
