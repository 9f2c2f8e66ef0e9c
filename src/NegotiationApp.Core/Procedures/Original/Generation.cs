namespace NegotiationApp.Core.Procedures.Original;

/// <summary>The phase in which both name their favourite remaining item, again and again.</summary>
internal static class Generation
{
    public static Bundle Left(SessionState state) => state.Play.Pile - state.Play.Contested;

    /// <summary>What needs no more picks: a last item is contested, and then the contested pile is played.</summary>
    public static IEnumerable<PublicEvent> Next(SessionState state) => Left(state) switch
    {
        { Count: > 1 } => [],
        { Count: 1 } last => [new ItemsNamed(new(last.Single(), last.Single()))],
        _ when state.Play.Contested.Count == 0 => [new PileDivided(Allotment.Nothing)],
        _ => [PileSet.On(state, state.Play.Contested)],
    };
}
