namespace NegotiationApp.Core.Answering;

/// <summary>The prompts that put a question.</summary>
internal static class Asking
{
    /// <summary>With unequal claims, preference alone cannot tell whether a side is enough.</summary>
    public static Prompt Whole(SessionState state, Bundle pile, Bundle bundle) =>
        new(state.Terms.EqualClaims ? MoveKind.Compare : MoveKind.Enough) { Bundle = bundle, Rest = pile - bundle };

    public static Prompt Whole(SessionState state, Bundle bundle) => Whole(state, state.Play.Pile, bundle);

    public static Prompt Short(Bundle bundle, Bundle rest) =>
        new(MoveKind.Compare) { Bundle = bundle, Rest = rest, Short = true };
}
