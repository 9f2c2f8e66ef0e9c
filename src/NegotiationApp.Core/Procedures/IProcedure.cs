using NegotiationApp.Core.Rounds;
using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Procedures;

/// <summary>A way of dividing a pile. Each has a folder, and a line in <see cref="ProcedureCatalogue"/>.</summary>
internal interface IProcedure
{
    Procedure Name { get; }

    /// <summary>Why a session cannot be made with these claims.</summary>
    Refusal? Objection(ByParty<int> claims) => null;

    /// <summary>Why a list of this size cannot be played.</summary>
    Refusal? Objection(int pileSize) => null;

    /// <summary>Roughly how many questions a person should expect.</summary>
    int ExpectedQuestions(Questions questions, int pileSize);

    /// <summary>The event with which play on a session's first pile begins.</summary>
    PublicEvent Opening(PublicState state, Bundle pile) => PileSet.On(state, pile);

    /// <summary>Asks, proposes or ends: whatever needs no further move. It is called until it does nothing.</summary>
    void Advance(Decision decision);

    /// <summary>Takes a response that the public rules allow, unless the responder's own answers rule it out.</summary>
    Refusal? Respond(Decision decision, Party responder, Prompt prompt, Reply reply) =>
        decision.Accept(reply.ToEvent(responder));
}
