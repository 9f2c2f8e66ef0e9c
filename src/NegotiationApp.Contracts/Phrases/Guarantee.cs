namespace NegotiationApp.Contracts.Phrases;

/// <summary>What an outcome does and does not promise: the same on every screen and in the agreement.</summary>
internal static class Guarantee
{
    /// <param name="signedEarlier">For the words of the release under which it was signed.</param>
    public static Sentences Of(Outcome outcome, ByParty<int> claims, ItemList items, bool signedEarlier = false)
    {
        var fair = claims.First == claims.Second ? PhraseCode.NeitherWouldSwap : PhraseCode.EachGetsTheirShare;
        var promise = (outcome.Kind, outcome.Basis) switch
        {
            (OutcomeKind.CoinToss, _) => PhraseCode.ByChance,
            (OutcomeKind.Adjusted, _) => PhraseCode.ByAgreementOnly,
            (OutcomeKind.Partial, _) => PhraseCode.OnlyInPart,
            (OutcomeKind.Ended, _) => PhraseCode.NothingAgreed,
            (OutcomeKind.Deadlock, FairnessBasis.WholeSplit) => PhraseCode.WholeNotEnough,
            (OutcomeKind.Deadlock, _) => PhraseCode.EverySplitRuledOut,
            (_, not FairnessBasis.WholeSplit) when outcome.InParts is true && signedEarlier =>
                outcome.Money is [_, ..] ? PhraseCode.ByPartsWithMoney : PhraseCode.ByParts,
            (_, not FairnessBasis.WholeSplit) when outcome.InParts is true =>
                outcome.Money is [_, ..] ? PhraseCode.PartByPartWithMoney : PhraseCode.PartByPart,
            (_, FairnessBasis.Bids) => PhraseCode.ByBids,
            (_, FairnessBasis.WholeSplit) => PhraseCode.ByConfirming,
            _ => PhraseCode.ByAnswers,
        };
        if (outcome.InParts is true)
        {
            var outside = outcome.Outside is { } things
                ? (outcome.Unsettled?.Overlaps(things) is true ? PhraseCode.NotCovered : PhraseCode.OutsideTheGuarantee)
                    .With(new Names(things, items, things.Count))
                : null;
            return new(promise.With(fair), outside);
        }

        var scope = outcome.Concerns is { Count: > 0 } pile ? PhraseCode.OnlyTheContested.With(pile.Count) : null;
        var bought = outcome is { Basis: FairnessBasis.Answers } && outcome.ForTheThings() is not null
            ? PhraseCode.PaymentBalancesBids.With()
            : null;
        return new(promise.With(fair), scope, bought);
    }

    /// <summary>An outcome's heading. A reissued seat leaves a split <c>adjusted</c> though nobody agreed to any change.</summary>
    public static object Heading(Outcome outcome, bool isASeatReissued) =>
        outcome.Kind == OutcomeKind.Adjusted && isASeatReissued ? PhraseCode.NotConfirmedAsFair : outcome.Called();

    public static object Heading(SessionView view) =>
        Heading(view.Outcome!, view.Parties.Any(party => party.SeatReissuedAt is not null));

    public static Phrase Payment(Payment payment, SessionView view) =>
        Payment(payment, view.Names, new Currency(view.Currency));

    public static Phrase Payment(Payment payment, ByParty<string> names, Currency currency) => payment.Amount == 0
        ? PhraseCode.NoPaymentNeeded.With()
        : PhraseCode.Pays.With(names[payment.From], names[payment.From.Other()], new Sum(payment.Amount, currency));

    /// <summary>Who pays what to whom, in one sentence. Null if nobody owes anything.</summary>
    public static Phrase? Settlement(Payment? owed, Payment? remaining, ByParty<string> names, Currency currency)
    {
        // Amounts that both chose for the accounts can leave a payment that is no part of what is owed.
        if (remaining is not null && (remaining.From != owed?.From || remaining.Amount > owed.Amount))
        {
            return Payment(remaining, names, currency);
        }

        if (owed is null)
        {
            return null;
        }

        var (from, to, fromPocket) = (names[owed.From], names[owed.From.Other()], remaining?.Amount ?? 0);
        Sum Money(decimal amount) => new(amount, currency);

        return fromPocket == owed.Amount ? Payment(owed, names, currency)
            : fromPocket == 0 ? PhraseCode.OwesFromMoney.With(from, to, Money(owed.Amount))
            : PhraseCode.OwesFromBoth.With(
                from, to, Money(owed.Amount), Money(owed.Amount - fromPocket), Money(fromPocket));
    }

    public static object? Settlement(Balance balance, SessionView view)
    {
        var (names, currency) = (view.Names, balance.Estate.Currency);
        return balance.Parts.Any(part => part.Money is not null)
            ? new Sentences(
                PhraseCode.AccountsAsAgreed, balance.Payment is { } rest ? Payment(rest, names, currency) : null)
            : Settlement(balance.Owed, balance.Payment, names, currency);
    }

    public static object? Settlement(SessionView view) => Settlement(view.SoFar!, view);

    public static Phrase Of(Transfer transfer, SessionView view)
    {
        var line = view.Items[transfer.Item];
        var told = view.Items.LineOf(line.Id) switch
        {
            Pension => PhraseCode.MovesFromPension,
            Debt => PhraseCode.PaysTowardsDebt,
            _ => PhraseCode.MovesFromAccount,
        };
        var amount = new Sum(transfer.Amount, view.Estate.Currency);
        var percent = 100 * transfer.Amount / Math.Abs(line.Value!.Value);
        return told.With(view.NameOf(transfer.From), view.NameOf(transfer.From.Other()), amount, line.Name, percent);
    }

    public static Sentences Of(SessionView view) => Of(view.Outcome!, view.Claims, view.Items, view.SignedBeforeTerms);
}
