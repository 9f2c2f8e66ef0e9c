namespace NegotiationApp.Core.Procedures.Simplified;

internal sealed record PickBundle(IReadOnlyList<int> Items) : IMove
{
    public static MoveKind? RepliesTo => MoveKind.PickBundle;

    public Refusal? Decide(Decision decision, Mover mover)
    {
        if (decision.State.Play.Pile.Subset(Items) is not { } bundle || !mover.Prompt.Bundles!.Contains(bundle))
        {
            return Refusal.Conflict(RefusalCode.BundleNotOffered);
        }

        Favourites.Consider(decision, mover.Party, bundle);
        return null;
    }
}

internal sealed record BundlePicked(Party Party, Bundle Bundle) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.With(Party, own =>
            own with { Picked = own.Picked.Add(Bundle) }) with
        { Play = state.Play with { Turn = Party.Other() } };

    public override Phrase? Tell(object who, SessionState state) => EventCode.PutForward.With(who, state.Names(Bundle));
}
