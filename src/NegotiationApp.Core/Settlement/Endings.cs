namespace NegotiationApp.Core.Settlement;

/// <summary>The ways in which play on a pile ends.</summary>
internal static class Endings
{
    public static void Divide(Decision decision, Party holder, Bundle side)
    {
        var state = decision.State;
        var split = ByParty.Split(state.Play.Pile, holder, side);
        if (state.Allotment.Named.First.Count > 0 && state.Allotment.Payment is null)
        {
            decision.Emit(new PileDivided(split));
        }
        else
        {
            Promise(decision, split, state.Allotment.With(split));
        }
    }

    /// <summary>The one place that calls a split envy-free by answers, and so the one that checks the promise, whatever led here.</summary>
    public static void Promise(Decision decision, ByParty<Bundle> judged, ByParty<Bundle> whole)
    {
        var (state, pile) = (decision.State, judged.First | judged.Second);
        if (Parties.Both.Any(party => new Knowledge(pile, state[party].Answers).IsEnough(judged[party]) != true))
        {
            throw new InvalidOperationException("A split was about to be called envy-free without both parties' answers saying so.");
        }

        var payment = state.Allotment.Payment;
        Reach(decision, new Outcome(payment is null ? OutcomeKind.EnvyFree : OutcomeKind.EnvyFreeWithPayment)
        {
            Bundles = whole,
            Payment = payment,
            Basis = Basis.Answers,
            Concerns = judged == whole ? null : pile,
        });
    }

    /// <summary>An envy-free outcome, unless part of it rests on a bid that has been dropped.</summary>
    public static void Reach(Decision decision, Outcome fair) => decision.Emit(new OutcomeReached(decision.State.Allotment.BidDropped ? fair.Unvouched() : fair));

    public static void Deadlock(Decision decision)
    {
        var state = decision.State;
        var needed = ByParty.Each(party => state.KnowledgeOf(party).Indispensable());
        decision.Emit(new OutcomeReached(new Outcome(OutcomeKind.Deadlock)
        {
            Basis = Basis.Answers,
            Concerns = PartOnly(state),
            StickingItem = (needed.First & needed.Second).Cast<int?>().FirstOrDefault(),
        }));
    }

    /// <summary>An ending that no answers vouch for.</summary>
    public static void Without(Decision decision, OutcomeKind kind, ByParty<Bundle> split) =>
        decision.Emit(new OutcomeReached(new Outcome(kind) { Bundles = decision.State.Allotment.With(split), Payment = decision.State.Allotment.Payment }));

    /// <summary>The pile, if items outside it have gone to a party.</summary>
    public static Bundle? PartOnly(SessionState state) => state.Allotment.With(Allotment.Nothing) == Allotment.Nothing ? null : state.Play.Pile;
}
