namespace NegotiationApp.Core.WaysOut;

/// <summary>
/// A way on from a deadlock, or from rounds that drag. Each has a folder, and a line in <c>WayOutCatalogue</c>.
/// </summary>
internal interface IWayOut
{
    WayOut Name { get; }

    /// <summary>
    /// Unless the pile is at fault, doing something about the pile cannot help. Most ways also need some answers first.
    /// </summary>
    bool IsOffered(SessionState state) => state.Outcome?.Basis != Basis.WholeSplit && state.Play.Blocker is null;

    /// <summary>The first way on offer that fits is recommended.</summary>
    bool Fits(SessionState state) => true;

    /// <summary>A party's choice of this way, with whatever they must name.</summary>
    Result<WayOutChoice> Read(SessionState state, Party party, IReadOnlyList<int>? items, IReadOnlyList<Part>? parts) =>
        new WayOutChoice(Name, Bundle.Empty, []);

    Refusal? Objection(SessionState state, WayOutChoice choice) =>
        choice.Items.Count + choice.Parts.Count == 0 ? null : Refusal.Invalid(RefusalCode.AgainstTheRules);

    /// <summary>What the agreement of both leads to for certain.</summary>
    IEnumerable<PublicEvent> Entails(SessionState state, WayOutChoice agreed) => [];

    /// <summary>What it leads to by chance or by private answers.</summary>
    void Begin(Decision decision)
    {
    }
}
