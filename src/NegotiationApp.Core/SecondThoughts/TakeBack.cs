using System.Globalization;
using NegotiationApp.Core.Answering;
using NegotiationApp.Core.Procedures.Original;

namespace NegotiationApp.Core.SecondThoughts;

/// <summary>Takes an answer back, and has its question put again. This works until the party has signed.</summary>
/// <param name="AnswerId">Null for the last answer that bears on the pile.</param>
internal sealed record TakeBack(string? AnswerId) : IMove
{
    /// <summary>The state in which a take-back that names no answer would be made.</summary>
    public static SessionState AsReopened(SessionState state, Party party) =>
        PartReopened.Unless(state, party, pileHas: 1)?.ApplyTo(state) ?? state;

    public static bool IsPossible(SessionState state, Party party) =>
        state.Secrets[party].OfProcedure is Pick
        || LatestAhead(state, party) is not null
        || (AsReopened(state, party) is var open && open.NoCorrection(party) is null && OnThePile(open, party).Any());

    public Refusal? Decide(Decision decision, Mover mover)
    {
        var (state, party) = (decision.State, mover.Party);
        if (state.Secrets[party].OfProcedure is Pick)
        {
            return decision.Accept(new PickTakenBack(party));
        }

        if (LatestAhead(state, party, AnswerId) is { } early)
        {
            decision.Emit(new AnswerTakenBack(party, early.Id));
            decision.Ask(
                party, Asking.Short(early.Bundle, early.Rest) with { Remaining = 1 + (mover.Open?.Remaining ?? 0) });
            return null;
        }

        var own = state.Secrets[party];
        var taken = AnswerId is null
            ? Latest(AsReopened(state, party), party)
            : own.ShortAnswers.Concat(own.Answers).FirstOrDefault(answer => answer.Id == AnswerId);
        if (AnswerId is not null && taken is not null && state.CanOnlyForget(party, taken))
        {
            return decision.Accept(new AnswerForgotten(party, taken.Id));
        }

        var reopened = taken is null ? null : PartReopened.For(state, party, taken);
        state = reopened?.ApplyTo(state) ?? state;
        var refusal = state.NoCorrection(party)
            ?? Objection(state, party, taken)
            ?? (own.ShortAnswers.Contains(taken!) && Reconsidering.Begins(decision, party, reopened) ? null
                : reopened is null ? AnswersCorrected.Announce(decision, party)
                : decision.Accept(reopened));
        if (refusal is not null)
        {
            return refusal;
        }

        if (mover.Open is { Again: true } waiting)
        {
            decision.Emit(new QuestionDeferred(party, waiting));
        }

        decision.Emit(new AnswerTakenBack(party, taken!.Id));
        var question = own.ShortAnswers.Contains(taken)
            ? Asking.Short(taken.Bundle, taken.Rest)
            : Asking.Whole(state, taken.Bundle | taken.Rest, taken.Bundle);

        // A correction is not over until the question has had a new answer, even if other answers still decide it.
        var interrupts = decision.State.Play.Interruption is not null && taken.IsAbout(state.Play.Pile);
        if (interrupts || Asking.IsOpen(decision.State, party, question))
        {
            decision.Ask(party, question with { Again = true, Remaining = 1 + (mover.Open?.Remaining ?? 0) });
        }

        return null;
    }

    private Refusal? Objection(SessionState state, Party party, Answer? taken) => taken switch
    {
        null => Refusal.Conflict(AnswerId is null ? RefusalCode.NothingToTakeBack : RefusalCode.NoSuchAnswer),
        _ when state.Secrets[party].Answers.Contains(taken)
            && (taken.Bundle | taken.Rest).Overlaps(state.SettledBefore) =>
            Refusal.Conflict(RefusalCode.WouldUndoResult, state.NameOf(party.Other())),
        _ => null,
    };

    // Nothing has been built on an answer that was given before the pile was set.
    private static Answer? LatestAhead(SessionState state, Party party, string? id = null) =>
        state.HeadStartOf(party) is { } pile && state.Secrets[party].Prompt is null or { Kind: MoveKind.Compare }
            ? state.Secrets[party].ShortAnswers.FindLast(
                answer => (id ?? answer.Id) == answer.Id && (answer.Bundle | answer.Rest).IsSubsetOf(pile))
            : null;

    // An id starts with the version at which its question was put.
    private static Answer? Latest(SessionState state, Party party) =>
        OnThePile(state, party).MaxBy(answer => int.Parse(answer.Id.Split('-')[0], CultureInfo.InvariantCulture));

    private static IEnumerable<Answer> OnThePile(SessionState state, Party party)
    {
        var (own, pile) = (state.Secrets[party], state.Play.Pile);
        var whole = state.Phase == Phase.Questions ? pile : state.UnderWholeCheck;
        var handfuls = own.ShortAnswers.Where(answer => (answer.Bundle | answer.Rest).IsSubsetOf(pile));
        var wholes = own.Answers.Where(answer => answer.IsAbout(pile) || answer.IsAbout(whole));
        return handfuls.Concat(wholes);
    }
}

internal sealed record AnswerTakenBack(Party Party, string AnswerId) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.WithSecrets(Party, own =>
    {
        var whole = own.Answers.Find(answer => answer.Id == AnswerId);
        var counted = own.Given.Contains(AnswerId) ? 1 : 0;

        // The public count of answers drops only until the party's first public correction. After that, a drop would
        // show that they took back an answer rather than changed a rating.
        var shown = state.Corrections[Party] is { Count: 0, Uncounted: 0 } ? counted : 0;
        return own with
        {
            Answers = own.Answers.RemoveAll(answer => answer.Id == AnswerId),
            ShortAnswers = own.ShortAnswers.RemoveAll(answer => answer.Id == AnswerId),
            Checks = own.Checks.RemoveAll(check => check.Bundle == whole?.Bundle && check.Rest == whole.Rest),
            Given = own.Given.Remove(AnswerId),
            Answered = own.Answered - shown,
            Inquiry = state.Setup.AsksShort && whole is not null ? own.Inquiry : own.Inquiry.Counted(-counted),
            Prompt = null,
        };
    }).With(Party, own => own with { Ready = false });

    public override Phrase? Tell(object who, SessionState state) => EventCode.TookBack.With(who);

    public override bool CanBeOpened() => true;
}

/// <summary>
/// Removes an answer that no proposal or split depends on, so nothing is reopened and nobody is told.
/// </summary>
internal sealed record AnswerForgotten(Party Party, string AnswerId) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.WithSecrets(Party, own => own with { Answers = own.Answers.RemoveAll(answer => answer.Id == AnswerId) });

    public override Phrase? Tell(object who, SessionState state) => EventCode.TookBack.With(who);
}

/// <summary>A question that was being put again gives way to another, and is put after it.</summary>
internal sealed record QuestionDeferred(Party Party, Prompt Question) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.WithSecrets(Party, own => own with { Deferred = own.Deferred.Add(Question) });
}
