namespace NegotiationApp.Core.Procedures.Guided;

/// <summary>"Ask me a few more."</summary>
internal sealed record AskMore : IMove
{
    /// <summary>
    /// Only while the parties answer alone: later, a new search would show more of the other's ratings.
    /// </summary>
    public static bool IsPossible(SessionState state, Party party) =>
        state is { Phase: Phase.Questions, Play: { Procedure: Procedure.Guided, Pile.Count: > 3 } }
        && !state.Parties.All(each => each.Ready)
        && state.Secrets[party].Inquiry.Left <= 1
        && state.Secrets[party].Prompt?.Check is null;

    public Refusal? Decide(Decision decision, Mover mover)
    {
        if (!IsPossible(decision.State, mover.Party))
        {
            return Refusal.Conflict(RefusalCode.CannotAskMore);
        }

        var left = decision.State.Secrets[mover.Party].Inquiry.Left!.Value + Limits.AFewMore;
        decision.Emit(new QuestionsCounted(mover.Party, left));
        if (mover.Open is { } open)
        {
            decision.Ask(mover.Party, open with { Remaining = left });
        }

        return null;
    }
}

/// <summary>The end of the questions is in sight, or the party has asked for more: this many are left.</summary>
internal sealed record QuestionsCounted(Party Party, int Left) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.With(Party, own => own with { Ready = own.Ready && Left == 0 })
            .WithSecrets(Party, own => own with { Inquiry = own.Inquiry with { Left = Left } });
}
