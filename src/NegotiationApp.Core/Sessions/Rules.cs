namespace NegotiationApp.Core.Sessions;

/// <summary>The rule table: who may make which move, and what the session does next.</summary>
internal static class Engine
{
    /// <summary>The step that a move leads to, a refusal, or null for a move that has been made already. A null mover is the mediator.</summary>
    public static Result<Step?> Decide(SessionState state, Party? mover, Move move, DateTimeOffset now, Random random)
    {
        if (Typed.Required(move.PromptId, Term.PromptId, Limits.MoveId) is { } malformed)
        {
            return malformed;
        }

        var receipt = new Receipt(mover, move.PromptId!, move.Digest());
        if (state.Digests.TryGetValue((mover, receipt.PromptId), out var digest))
        {
            return digest == receipt.Digest ? (Step?)null : Refusal.Conflict(Why.AnsweredDifferently);
        }

        var decision = new Decision(state, now, random, receipt);
        var prompt = mover is { } asked ? state[asked].Prompt : null;
        var refusal = (move.Kind, mover) switch
        {
            ( >= MoveKind.TakeBack, _) when prompt?.Id == move.PromptId => Refusal.Invalid(Why.NeedsOwnId),
            (MoveKind.Keep, _) => Deletion.Keep(decision, mover, announced: state.DeleteOn is not null),
            _ when TooLong(state, closing: move.Kind is MoveKind.End or MoveKind.Sign or MoveKind.Delete) is { } tooLong => tooLong,
            (MoveKind.Delete, { } party) => Deletion.Consent(decision, party, move),
            (MoveKind.Pause or MoveKind.Resume or MoveKind.PostNote, _) => mover is null ? Mediation.Decide(decision, move) : Refusal.Forbidden(Why.OnlyTheMediator),
            (MoveKind.OpenAnswers, { } party) => OpenAnswers.Consent(decision, party, move),
            (not MoveKind.End, not null) when state.Paused => Refusal.Conflict(Why.Paused),
            (MoveKind.AddItems or MoveKind.EditItem or MoveKind.RemoveItem or MoveKind.RemovePhoto or MoveKind.SplitQuantity or MoveKind.SetFirstPass, _) =>
                ListEditing.Edit(decision, mover, move),
            (_, { } party) => ByParty(decision, party, prompt, move),
            _ => Refusal.Forbidden(Why.OnlyTheParties),
        };
        return refusal is null ? Conclude(decision) : refusal;
    }

    /// <summary>A session's length is bounded. Past the bound there is still room to bring it to a close.</summary>
    public static Refusal? TooLong(SessionState state, bool closing) => state.Version < Limits.Steps + (closing ? 100 : 0)
        ? null
        : Refusal.Conflict(Why.TooManySteps, Limits.Steps);

    /// <summary>Does all that needs no further move, until the session waits for someone.</summary>
    public static Step Conclude(Decision decision)
    {
        for (SessionState? before = null; !ReferenceEquals(before, decision.State);)
        {
            before = decision.State;
            Advancer(before)?.Invoke(decision);
        }

        return decision.Step with { Hash = Chain.After(decision.State.Head, decision.Step) };
    }

    private static Refusal? ByParty(Decision decision, Party party, Prompt? prompt, Move move) => (move.Kind, prompt) switch
    {
        _ when decision.State.Phase == Phase.Signed => Refusal.Conflict(Why.Closed),
        _ when decision.State.Phase == Phase.Ended => Refusal.Conflict(Why.Ended),

        (MoveKind.End, _) => WayOutRules.End(decision, party),
        (MoveKind.TakeBack, _) => AnswerRules.TakeBack(decision, party, move),
        (MoveKind.AskMore, _) => GuidedQuestions.AskMore(decision, party),
        (MoveKind.SaveRating, _) => RatingRules.SaveDraft(decision, party, move),
        (MoveKind.SaveWanted, _) => FirstPass.Mark(decision, party, move),
        (MoveKind.SuggestItem, _) => LateItems.Suggest(decision, party, move),
        (MoveKind.ChangeWayOut, _) => WayOutRules.Choose(decision, party, move),
        (MoveKind.LookForBetter, _) => TradeRules.Begin(decision, party),
        (MoveKind.StopLooking, _) => TradeRules.Stop(decision, party),
        (MoveKind.SuggestChange, _) => SuggestionRules.SuggestChange(decision, party, move),
        (MoveKind.AnswerSuggestion, _) => SuggestionRules.Answer(decision, party, move),
        (MoveKind.ConfirmEnough, _) => SuggestionRules.ConfirmEnough(decision, party, move),
        (MoveKind.Sign, _) => Signing.Sign(decision, party, move),

        (_, null) => Refusal.Conflict(Why.NotYourTurn),
        _ when prompt.Id != move.PromptId => Refusal.Conflict(Why.StalePrompt),
        _ when prompt.Kind != move.Kind => Refusal.Conflict(Why.WrongKindOfReply),

        (MoveKind.ConfirmList, _) => ListRules.Confirm(decision, party),
        (MoveKind.MarkWanted, _) => FirstPass.Mark(decision, party, move),
        (MoveKind.RateItems, _) => RatingRules.Rate(decision, party, prompt, move),
        (MoveKind.PickItem, _) => OriginalProcedure.Pick(decision, party, prompt, move),
        (MoveKind.Compare, _) => AnswerRules.Compare(decision, party, prompt, move),
        (MoveKind.Enough, _) => AnswerRules.Enough(decision, party, prompt, move),
        (MoveKind.PickBundle, _) => Simplified.Pick(decision, party, prompt, move),
        (MoveKind.Respond, _) => Responses.Respond(decision, party, prompt, move),
        (MoveKind.WayOut, _) => WayOutRules.Choose(decision, party, move),
        (MoveKind.Bid, _) => BidRules.Bid(decision, party, prompt, move),
        (MoveKind.Trade, _) => TradeRules.Answer(decision, party, prompt, move),
        _ => throw new InvalidOperationException($"No rule answers a prompt of kind {move.Kind}."),
    };

    private static Action<Decision>? Advancer(SessionState state) => state.Phase switch
    {
        Phase.List => ListRules.Advance,
        Phase.FirstPass => FirstPass.Advance,
        Phase.Picks => OriginalProcedure.AdvancePicks,
        Phase.Questions => PrivateQuestions.Advance,
        Phase.Proposals => state.Play.Procedure == Procedure.Guided ? Guided.Advance : Simplified.Advance,
        Phase.WholeSplit => OriginalProcedure.AdvanceWholeSplit,
        Phase.Stalled or Phase.Deadlock => WayOutRules.Advance,
        Phase.Bids => BidRules.Advance,
        Phase.Settled => TradeRules.Advance,
        _ => null,
    };
}
