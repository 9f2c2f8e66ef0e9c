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

/// <summary>The favourite minimal bundles that a party has put forward already.</summary>
internal sealed record PickedBundles(ImmutableList<Bundle> Bundles) : IProcedureState
{
    public static ImmutableList<Bundle> Of(SecretPartyState own) => (own.OfProcedure as PickedBundles)?.Bundles ?? [];
}

internal sealed record BundlePicked(Party Party, Bundle Bundle) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        (state with { Play = state.Play with { Turn = Party.Other() } })
            .WithSecrets(Party, own => own with { OfProcedure = new PickedBundles(PickedBundles.Of(own).Add(Bundle)) });

    public override Phrase? Tell(object who, SessionState state) => EventCode.PutForward.With(who, state.Names(Bundle));
}
