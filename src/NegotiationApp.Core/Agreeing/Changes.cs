namespace NegotiationApp.Core.Agreeing;

/// <param name="Side">All that the mover would have.</param>
/// <param name="Payment">All that would be owed. Null to leave what is owed for the things as it is.</param>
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

        var sides = ByParty.Split(outcome.Divided(), mover.Party, side);
        return Changes.Check(state, Payment) ?? Suggestions.Make(decision, new Suggestion(state.Version, mover.Party)
        {
            Bundles = sides,
            Payment = Changes.Real(Payment ?? OwedWith(state, sides)),
        });
    }

    // A shortfall goes with its thing.
    private static Payment? OwedWith(SessionState state, ByParty<Bundle> sides)
    {
        var moved = new SettledPart(Footing.Agreement, sides) { Owed = state.Parts.Owed };
        return Reckoning.Of(state.Parts.With(moved), state.Estate).Owed;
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

        var owed = state.UnderEarlierRules ? outcome.ForTheThings() : outcome.AllOwed();
        var isTheSame = sides == outcome.Bundles && change.Payment == Real(owed);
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
}
