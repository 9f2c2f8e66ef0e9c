using NegotiationApp.Core.Procedures.Guided;
using NegotiationApp.Core.Procedures.Original;
using NegotiationApp.Core.Procedures.Simplified;
using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Procedures;

internal static class ProcedureCatalogue
{
    private static readonly IProcedure[] All =
        [new GuidedProcedure(), new SimplifiedProcedure(), new OriginalProcedure()];

    public static IProcedure Of(Procedure name) => All.Single(procedure => procedure.Name == name);

    /// <summary>An empty pile leaves no procedure anything to do.</summary>
    public static PublicEvent Opening(PublicState state, Bundle pile) =>
        pile.Count == 0 ? PileSet.On(state, pile)
        : BlockForeseen.Blocker(state, pile) is not null ? new BlockForeseen(pile)
        : Of(state.Setup.Procedure).Opening(state, pile);
}
