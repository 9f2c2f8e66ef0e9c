namespace NegotiationApp.Core.Rules;

/// <summary>Something that a viewer asks for, with its own fields and its own rule.</summary>
internal interface IMove
{
    static virtual Standing Standing => Standing.Playing;

    /// <summary>The kind of prompt that this move answers, if it answers one.</summary>
    static virtual MoveKind? RepliesTo => null;

    /// <summary>
    /// True for a move that works even when the mover's allowance is used up, such as signing or ending.
    /// </summary>
    bool IsFree => false;

    /// <summary>
    /// Puts the move's events into the decision, or refuses. After a refusal the decision is thrown away.
    /// </summary>
    Refusal? Decide(Decision decision, Mover mover);
}

/// <summary>Who makes a move, and the prompt that was open to them. The move's standing has been checked.</summary>
/// <param name="By">Null for the mediator.</param>
internal sealed record Mover(Party? By, Prompt? Open)
{
    /// <summary>For moves that only a party can make.</summary>
    public Party Party => By!.Value;

    /// <summary>For moves that reply to a prompt.</summary>
    public Prompt Prompt => Open!;
}
