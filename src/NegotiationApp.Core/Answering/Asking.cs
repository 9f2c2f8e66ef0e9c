namespace NegotiationApp.Core.Answering;

/// <summary>The prompts that put a question.</summary>
internal static class Asking
{
    /// <summary>With unequal claims, preference alone cannot tell whether a side is enough.</summary>
    public static Prompt Whole(PublicState state, Bundle pile, Bundle bundle) =>
        new(state.Setup.EqualClaims ? MoveKind.Compare : MoveKind.Enough) { Bundle = bundle, Rest = pile - bundle };

    public static Prompt Whole(PublicState state, Bundle bundle) => Whole(state, state.Play.Pile, bundle);

    public static Prompt Short(Bundle bundle, Bundle rest) =>
        new(MoveKind.Compare) { Bundle = bundle, Rest = rest, Short = true };

    /// <summary>Whether a question bears on the pile, and the party's answers leave it open.</summary>
    public static bool IsOpen(SessionState state, Party party, Prompt question)
    {
        var (bundle, rest, known) = (question.Bundle!, question.Rest!, state.KnowledgeOf(party));
        return question.Short is true
            ? (bundle | rest).IsSubsetOf(known.Pile)
            : (bundle | rest) == known.Pile
                && (known.Judge(bundle) is null || (state.Setup.EqualClaims && known.Judge(rest) is null));
    }
}
