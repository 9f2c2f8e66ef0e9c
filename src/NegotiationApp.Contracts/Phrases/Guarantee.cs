namespace NegotiationApp.Contracts.Phrases;

/// <summary>What an outcome does and does not promise: the same on every screen and in the agreement.</summary>
internal static class Guarantee
{
    public static Sentences Of(Outcome outcome, ByParty<int> claims)
    {
        var fair = claims.First == claims.Second ? Term.NeitherWouldSwap : Term.EachGetsTheirShare;
        var promise = (outcome.Kind, outcome.Basis) switch
        {
            (OutcomeKind.CoinToss, _) => Term.ByChance,
            (OutcomeKind.Adjusted, _) => Term.ByAgreementOnly,
            (OutcomeKind.Ended, _) => Term.NothingAgreed,
            (OutcomeKind.Deadlock, Basis.WholeSplit) => Term.WholeNotEnough,
            (OutcomeKind.Deadlock, _) => Term.EverySplitRuledOut,
            (_, Basis.Bids) => Term.ByBids,
            (_, Basis.WholeSplit) => Term.ByConfirming,
            _ => Term.ByAnswers,
        };
        var scope = outcome.Concerns is { Count: > 0 } pile ? Term.OnlyTheContested.With(pile.Count) : null;
        var bought = outcome is { Basis: Basis.Answers, Payment: not null } ? Term.PaymentBalancesBids.With() : null;
        return new(promise.With(fair), scope, bought);
    }

    public static Phrase Payment(Payment payment, SessionView view) =>
        Payment(payment, view.Parties.Map(party => party.Name), new Currency(view.Currency));

    public static Phrase Payment(Payment payment, ByParty<string> names, Currency currency) => payment.Amount == 0
        ? Term.NoPaymentNeeded.With()
        : Term.Pays.With(names[payment.From], names[payment.From.Other()], new Sum(payment.Amount, currency));
}
