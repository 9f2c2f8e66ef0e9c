using NegotiationApp.Core.Rounds;

namespace NegotiationApp.Core.Procedures.Guided;

/// <summary>A few questions that steer a search, and then rounds in which a split is put to both.</summary>
internal sealed class GuidedProcedure : IProcedure
{
    public Procedure Name => Procedure.Guided;

    public int ExpectedQuestions(Questions questions, int pileSize) => GuidedQuestions.Expected(questions, pileSize);

    public void Advance(Decision decision)
    {
        if (decision.State.Phase == Phase.Questions)
        {
            PrivateQuestions.Advance(decision, GuidedQuestions.Ask, ProvenDeadlock.CheckOrDeclare);
        }
        else
        {
            GuidedRounds.Advance(decision);
        }
    }

    public Refusal? Respond(Decision decision, Party responder, Prompt prompt, Reply reply) =>
        GuidedRounds.Respond(decision, responder, prompt, reply);
}
