using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Agreeing;

/// <param name="Side">All that the mover would have.</param>
/// <param name="Payment">Null to leave the payment as it is.</param>
internal sealed record SuggestChange(IReadOnlyList<int> Side, Payment? Payment) : IMove
{
    public Refusal? Decide(Decision decision, Mover mover)
    {
        var state = decision.State;
        if (state is not { Phase: Phase.Settled, Outcome: { } outcome })
        {
            return Refusal.Conflict(Why.NoSplitToChange);
        }

        if (outcome.Divided().Subset(Side) is not { } side)
        {
            return Refusal.Missing("bundle", Expected.OwnSide);
        }

        return Changes.Check(state, Payment) ?? Suggestions.Make(decision, new Suggestion(state.Version, mover.Party)
        {
            Bundles = ByParty.Split(outcome.Divided(), mover.Party, side),
            Payment = Changes.Real(Payment ?? outcome.ForTheThings()),
        });
    }
}

/// <summary>Another split or payment, of the parties' own making.</summary>
internal static class Changes
{
    public static Refusal? Objection(SessionState state, Suggestion change)
    {
        if (state is not { Phase: Phase.Settled, Outcome: { } outcome })
        {
            return Refusal.Conflict(Why.NoSplitToChange);
        }

        if (change.Bundles is not { } sides
            || outcome.Divided().Subset([.. sides.First, .. sides.Second]) != outcome.Divided())
        {
            return Refusal.Missing("bundle", Expected.OwnSide);
        }

        var isTheSame = sides == outcome.Bundles && change.Payment == Real(outcome.ForTheThings());
        return Check(state, change.Payment) ?? (isTheSame ? Refusal.Invalid(Why.NothingWouldChange) : null);
    }

    /// <summary>A payment of nothing is no payment.</summary>
    public static Payment? Real(Payment? payment) => payment is { Amount: > 0 } ? payment : null;

    public static Refusal? Check(SessionState state, Payment? payment) => payment switch
    {
        null => null,
        _ when !Enum.IsDefined(payment.From) => Refusal.Invalid(Why.BadPayer),
        _ => new Currency(state.Terms.Currency).Check(payment.Amount, Term.Payment),
    };

    public static Outcome Adjusted(SessionState state, Suggestion change) =>
        SettlingUp.Of(state, new Outcome(OutcomeKind.Adjusted) { Bundles = change.Bundles, Payment = change.Payment });
}
