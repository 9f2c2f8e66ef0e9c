namespace NegotiationApp.Core.Procedures;

internal static class ProcedureCatalogue
{
    public static PublicEvent Opening(SessionState state, Bundle pile) =>
        state.Terms.Procedure == Procedure.Original && pile.Count > 0 ? new GenerationBegan(pile) : PileSet.On(state, pile);
}
